# $of is "seats" or "money". $kind is "approval", "score" or "ranked".

## Bringing a vote

import-link = Bring a vote
import-heading = Bring your vote
import-about = It is read on this device, and is sent nowhere. Names, e-mail addresses and times are left out.
import-drop = Drop a file anywhere on this page
import-choose = Choose a file
import-paste = Or paste cells from a spreadsheet, or type a ballot on each line
import-read = Read this
import-kinds-heading = What can be read
import-kinds =
    Google Forms: under Responses, download the CSV file.
    Microsoft Forms: under Responses, open the results in Excel, and save a copy.
    A spreadsheet with a row for each voter and a column for each project. Cells hold ticks, points or ranks.
    A spreadsheet with a row for each vote: the voter, the project, and perhaps the points.
    Typed ballots, such as “21: Park, Pool” or “3: Park > Pool” or “Park=5, Pool=3”.
    Qualtrics exports, Pabulib, PrefLib and BLT files, and files saved from here.
pasted-name = Pasted vote
link-name = Shared link

## The preview

preview-heading = Is this your vote?
import-layout = { $layout ->
       *[grid] a grid with a row for each voter
        [row-a-vote] a table with a row for each vote
        [lists] a table that lists each voter’s choices
        [google-lists] a Google Form with checkboxes
        [google-grid] a Google Form with a grid
        [microsoft] a Microsoft Form
        [stanford] an export from the Stanford platform
        [typed] typed ballots
        [preflib] a PrefLib file
        [projects] a table of projects
        [places] a table with a column for each place in a ranking
        [qualtrics] an export from Qualtrics
        [blt] a BLT file
    }
import-summary = “{ $name }” looks like { $layout }. It has { $voters ->
        [0] no ballots
        [one] 1 voter
       *[other] { $voters } voters
    } and { $projects } { $of ->
        [seats] { $projects ->
            [one] candidate
           *[other] candidates
        }
       *[money] { $projects ->
            [one] project
           *[other] projects
        }
    }.{ $voters ->
        [0] {""}
       *[other] { $kind ->
            [approval] {" "}The votes are ticks.
            [score] {" "}The votes are points.
            [ranked] {" "}The votes are rankings.
           *[unknown] {""}
        }
    }
answer-kind = { $kind ->
       *[approval] They are ticks
        [score] They are points
        [ranked] They are ranks
    }
import-needs-answer = “{ $name }” needs your help before it can be read.
answer-ignore = Leave out all that is not in the table
preview-which-question = Which question is the vote?
preview-all-questions = All of them, as one vote
preview-rows = Rows that count
preview-rows-all = All, or ask
preview-rows-answered = As you answered
preview-rows-with = { $heading }: only “{ $value }”
preview-ignored = Answers to ignore, with commas between
preview-separator = Sign between ballots on a line
paste-too-long = Nothing was pasted. There are { $costs } costs, and room for { $room } from here down.
paste-cost-refused = Nothing was pasted. The cost of “{ $project }”: { $cause }
preview-kind-unknown = Unknown
preview-answers = The voters answered in words. How many points is each worth? 0 is no support.
preview-points-for = Points for “{ $word }”
preview-repeats = { $count ->
        [one] One ballot seems to be
       *[other] { $count } ballots seem to be
    } from someone who had voted already.
preview-keep-last = Count only each person’s last ballot
preview-no-ballots = These are the projects. Where are the ballots?
preview-add-ballots = Choose the file of ballots
preview-paste-ballots = Or paste them
preview-projects-about = { $of ->
        [seats] Press × beside any name that is not a candidate.
       *[money] Type each cost, or choose seats below. Press × to remove a project.
    }
preview-take-out = { $included ->
        [yes] Take out { $project }
       *[no] Put back { $project }
    }
preview-ask-again = Undo my answers
preview-projects-from = The { $of ->
        [seats] candidates
       *[money] projects and their costs
    } are from “{ $name }”.
preview-add-projects = Add a table of projects
preview-paste = Paste one
preview-paste-projects = Two columns, headed Project and Cost
preview-cost-of = Cost of { $project }
preview-unlisted = not in the table
preview-barred = not on the ballot
preview-notes = What was skipped or mended
preview-reading = Correct the columns
preview-sheet = Sheet
preview-header = The header’s line (0 for none)
preview-detected = Detect it
preview-column = Column { $column }: { $heading }
preview-sample = Such as “{ $sample }”
preview-role = { $role ->
       *[skip] Nothing: skip it
        [project] Votes for this project
        [list] Each voter’s list of choices
        [item] The project, with a row for each vote
        [points] The points of that vote
        [rank] The rank of that vote
        [voters] How many voted like this
        [id] The voter’s number
        [person] A name or address: leave it out
        [time] A time: leave it out
    }
preview-needs-budget = Next, type the budget.
preview-needs-seats = Next, type the number of seats.
preview-needs-costs = Next, type the costs. { $cause }
preview-needs-answers = Next, give each answer its points.
preview-needs-answer = Next, answer the question at the top.
preview-ready = Ready.
preview-accept = Count the votes
preview-accept-projects = Type the ballots

## My elections

mine-about = These are kept in this browser, on this device only. Clearing the browser’s data deletes them, so download any that matter.
mine-none = Nothing yet. An election appears here once you open a file or change an example.
mine-fork = { $title } (from a second tab)
mine-open = open now
mine-unstored = Not saved. It lasts until this tab is closed.
mine-rename = Rename
mine-copy = Copy
mine-copy-title = Copy of { $title }
mine-download = Download
mine-delete = Delete
mine-delete-ask = This cannot be undone.
mine-delete-surely = Delete for good
stored-missing = That election is not in this browser. It stays on the device where it was entered. If someone sent you this address, ask them for the link under “Share”.
stored-overtaken = Another tab changed that election just now. Try again.
saving-state = { $state ->
       *[saving] Saving…
        [saved] Saved in this browser
        [failed] Not saved
    }
storage-lasts = { $granted ->
        [yes] This browser has agreed to keep what is saved here until you clear its data.
       *[no] This browser has not promised to keep what is saved here. Safari deletes it after seven days without a visit, and others may when space runs short.
    }
storage-full = This browser’s storage is full, so your election is not saved.
storage-unfetched = This is not saved, because a part of the app could not be fetched. The next edit tries again.
storage-forbidden = This browser does not let the page save anything.
storage-meanwhile = You can go on working. Download the election before you close this tab.
storage-download = Download it
storage-make-room = Make room
storage-forked = Another tab changed or deleted this election. Your version is saved as a separate one, so nothing is lost.
storage-see-both = See my elections

## Sharing

share-button = Share
share-heading = Share or download
share-link = A link
share-link-lasting = It opens this page, with these rules.
share-link-no-ballot = Your ballot is not in it. The receipt has a link of its own.
share-worksheet = Make a worksheet from this election
share-link-making = Making the link…
share-link-none = { $cause } Send the Common Purse file instead, from “Files and spreadsheets”.
share-link-about = The link itself holds the ballots and the rules{ $scene ->
        [0] {""}
       *[other] , and opens at this round
    }. No server gets them, but anyone with the link can read them.
share-link-copy = Copy the link
share-files = Files and spreadsheets
link-long = This link has { $length } characters, and some messengers cut it at { $most }. Send it by e-mail.
share-link-copied = Copied. Paste it into a message.
share-link-selected = The link is selected. Press Ctrl+C to copy it.
share-election = The election
share-result = The result
export-name = { $export ->
       *[json] Common Purse file
        [pb] Pabulib file
        [submission] Submission to Pabulib
        [workbook] Excel workbook
        [results] Results as CSV
        [rounds] Rounds as CSV
    }
export-about = { $export ->
       *[json] Everything, with your rules, as JSON. Open it here at any time.
        [pb] A .pb file for other programs. It does not hold your rules.
        [submission] A .pb file without the blank ballots and columns that Pabulib refuses.
        [workbook] The results, the rounds and all of the election, with its ballots. It opens here again.
        [results] A row for each project.
        [rounds] A row for each winner, with what voters paid.
    }
export-transcript = Transcript
export-transcript-about = Every round exactly, as JSON, to check the count with.
export-working = Making the file…
share-link-no-what-if = Your “What if?” changes are not in it.
