# Run a vote. The page fetches this file only with those screens, so no other screen may use its messages.
# $of is "seats" or "money". $kind is "approval", "score" or "ranked".

## The list of votes

class-unreadable = The class vote that is stored here was left as it is. { $cause }
run-about = Spend a budget together in a school or a club, from the ideas to the poster. It needs no accounts and no server.
run-start = Start a vote
run-start-lesson = A five-minute class vote
run-kept = On this device
run-all = Your votes
run-untitled = Our vote
run-setting-up = Being set up
run-have-file = I have a file already
run-open = Open a saved vote or a station’s file
run-have-ballots = Count ballots that were collected elsewhere
run-secrecy-heading = Who can see what
run-secrecy = Whoever has a voter’s ticket, personal link or code can look up that ballot. The organiser has them all, and could tell whose ballot is whose by noting who got which. Stations’ boxes and replies from home are sealed. After the close, the receipts’ link holds every ballot, with no names. This is not for a legally binding public election.
run-missing = This vote is not on this device. To move it here, save it to a file on the device that has it, and open that file.
run-save = Save the vote to a file
run-second-copy = This device has another version of this vote, which was left as it is. You are looking at the file’s version. Both are under “Your votes”.
run-joined = { $is_changed ->
        [yes] This device had the vote already. It now has the tickets, ballots and corrections of both copies.
       *[no] This device has the vote already, and the file has no ticket or ballot to add.
    }
run-save-about = The file is your backup, and moves the vote to another device. It holds every ticket and ballot, so keep it to yourself.
run-again = Start a new vote on these ideas
run-delete = Delete this vote
run-delete-sure = Its tickets and ballots will be gone. Without a saved file, no box or reply of this vote can ever be read.
run-unsaved = { $is_full ->
        [yes] This browser’s storage is full.
       *[no] This browser does not let the page save.
    } The latest ballots and changes are not stored, and closing or reloading this tab would lose them.
run-fixed = Ballots may have been cast, so the names, the costs and the rule can no longer change.
run-fixes = After this, the names, the costs and the rule can no longer change.
run-closed = This vote is closed. Choose “Take more ballots” first.
run-closed-here = This device is not in use just now
run-nothing-to-count = No ballot counts yet.
steps-label = Steps of the vote
step-rule = Rule
step-tickets = Tickets
step-ballots = Ballots
step-result = Result
copy = Copy
file-vote = vote
file-station = station
file-box = box
file-links = links

## Ideas and the rule

ready-title = { $set ->
       *[trip] Our class trip
        [yard] The school yard
        [council] The pupils’ council
    }
# Eight lines, the dearest first.
ready-trip =
    Climbing park
    Boat tour
    Cinema
    Pizza dinner
    Bowling
    Museum
    Campfire
    Ice cream
# Eight lines, the dearest first.
ready-yard =
    Football goals
    Climbing wall
    Shady seats
    Table tennis
    Bike shelter
    Garden beds
    Water fountain
    Mural
class-heading = Our class votes
class-for-teachers = For teachers
plan-ready = Start from a ready set
plan-own = Or write your own
plan-replace-sure = “{ $set }” would replace what you have typed.
plan-replace = Replace it
plan-keep = Keep mine
plan-ideas-heading = { $of ->
        [seats] Candidates
       *[money] Ideas
    }
plan-name = Name
plan-add = Add a line
plan-remove = Remove line { $letter }
plan-most = Most choices on a ballot
plan-any = any
plan-begin = Start the vote
plan-voids-codes = If you change them, the codes that phones already show will not count.
plan-too-long = It has { $found } characters, and can have { $limit }.
plan-no-name = Line { $letter } has a cost but no name.
plan-name-twice = “{ $name }” is there twice.
plan-too-dear = “{ $name }” costs more than the whole budget, so it could never win.
plan-ideas = A vote needs from 2 to { $limit } { $of ->
        [seats] candidates.
       *[money] ideas.
    }
class-change = Change the ideas or the rule
plan-heading = What will you vote on?
plan-voters = About how many voters
plan-paste = You can paste rows from a spreadsheet.
plan-more = More settings
plan-tickets = Each voter needs a ticket
plan-next = Next: the rule
idea-details = Picture and description
idea-needs = Needs about { $voters } { $voters ->
        [one] voter
       *[other] voters
    }
idea-description = Description
idea-proposer = Proposed by
idea-by = Proposed by { $proposer }
idea-picture = Choose a picture
idea-no-picture = Remove the picture
picture-unreadable = This is not a picture that the browser can open. Save it as JPEG or PNG.
agree-ask = Agree on the rule
agree-about = Read this with your group. It is fixed from the first ballot on.
agree-heading = How the vote is counted
agree-choice = { $choice ->
       *[as-recommended] Equal shares, as recommended
        [taught] Equal shares, as the lesson teaches it
        [most-votes] Most votes win
    }
agree-raise = If that leaves enough for another winner, every share is raised alike and the count starts again. The winners never { $of ->
        [seats] outnumber the seats
       *[money] cost more than the budget
    }.
agree-fill = { $of ->
        [seats] Any seat that is still free goes to the candidate with the most votes.
       *[money] Money that is still left goes to the ideas that fit in it, { $per_cost ->
            [yes] those with the most votes for their cost first.
           *[no] those with the most votes first.
        }
    }
agree-ranks = Where votes are added up, a higher place on a ballot counts for more.
agree-points = Where votes are added up, each point counts as one vote.
agree-minimum = What nobody chose cannot win.
agree-tickets = Each ticket is one vote. If it is used again with the same choices, it counts once. If the choices differ, none of its ballots counts.
agree-open = We agree: open the vote
agree-print = Print the rule and the ideas
agree-back = Back to the ideas
unspent-label = Unspent money
unspent-name = { $unspent ->
       *[kept] Is kept for the next vote
        [returned] Goes back to general funds
    }
unspent-fate = Unspent money { $unspent ->
       *[kept] is kept for the next vote
        [returned] goes back to general funds
    }.
unspent-amount = { $left } is left.
unspent-none = The whole budget is spent.

## Tickets

tickets-heading = A ticket for each voter
tickets-about = A ticket works once, and later finds its voter’s receipt. Make them group by group, such as one class at a time.
tickets-group = Group, such as a class
tickets-count = How many
tickets-make = Make the tickets
tickets-slips = Print slips
tickets-ballots = Print paper ballots
tickets-links = Save personal links
tickets-shuffle = Slips are for voting on a screen. Hand out each ticket in one form only, and shuffle them first, so that nobody knows who has which.
tickets-next = Next: collect the ballots
tickets-first = Nobody can vote yet. Make the tickets first.
tickets-too-many = A vote can have { $limit } tickets in all.
slip-about = Your ticket to vote. Show it to nobody, and keep it: it finds your receipt later.
ticket-type = Type your ticket
ticket-go = Go to the ballot
ticket-length = A ticket has { $length } letters and digits, but this has { $found }.
ticket-slip = This is not a ticket for this vote. Check it for a typing slip.
ticket-unknown = No such ticket was made for this vote.
ticket-used = This ticket has been used already.
ticket-cancelled = This ticket was cancelled, so it has no vote.
ticket-unnumbered = Ballot with no number
ticket-cancel-heading = Cancel a ticket or a ballot
ticket-cancel-about = No ballot with a cancelled ticket counts, wherever it is cast. A station cannot know, and will still take it.
ticket-cancel-which = Its number, ticket or code
ticket-cancel = Cancel it
ticket-is-cancelled = { $ticket } is cancelled.{ $was_used ->
        [yes] {" "}It was used, and its ballot does not count.
       *[no] {""}
    }
ticket-restore = Restore it
ticket-twice-heading = Tickets that were used twice
ticket-twice = { $ticket }: { $is_counted ->
        [yes] the choices are the same, so it counts once.
       *[no] the choices differ, so none of its ballots counts.
    }
ticket-clashes = { $ticket } has another ballot with different choices, so neither counts.
ticket-replace = Cancel it, and make a new ticket

## Collecting

class-ways = Ways to vote
class-way = { $way ->
       *[device] This device
        [phones] Phones
        [paper] Paper
        [stations] Polling stations
        [home] From home
    }
class-way-about = { $way ->
       *[device] Voters take turns here. Nobody sees an earlier ballot.
        [phones] Pupils scan a QR code. Each phone gives a short code, which you type, paste or scan.
        [paper] Print the ballots. The camera reads them, or you type them in.
        [stations] Any laptop takes ballots, offline too. You add its box afterwards.
        [home] Send personal links, and paste the replies from mail or chat.
    }
class-mix = Use one way, or mix them. No result shows until you close the vote.
class-count = { $count ->
        [0] No ballots yet
        [one] 1 ballot so far
       *[other] { $count } ballots so far
    }
class-overview = All ways to vote
phones-scan = Scan this to vote
phones-qr = QR code of the ballot’s address
phones-link = Open the ballot
phones-too-long = This is too long for a QR code. Send the link instead.
phones-local = This address works only on this computer. Other devices need the published site.
phones-take = Take in the codes
phones-codes = Type or paste codes
phones-add = Add
phones-camera = Scan with the camera
phones-camera-stop = Stop the camera
phones-camera-view = What the camera sees
phones-camera-failed = The camera could not be started. Allow it in the browser, or use another way.
phones-take-back = Take it out again
turnout-heading = Turnout
turnout-group = Group
turnout-no-group = No group
turnout-of = { $voted } of { $tickets }
close = Close the vote
close-sure = Have you added every box, paper and reply? Only what is in now will count.
close-surely = Yes, close it
close-not-yet = Not yet
intake-new = { $count ->
        [one] 1 new ballot is in.
       *[other] { $count } new ballots are in.
    }
intake-known = { $count ->
        [one] 1 was in already.
       *[other] { $count } were in already.
    }
intake-line = Line { $line }: { $cause }
intake-after = After “{ $before }”: { $cause }
intake-file = { $name }: { $cause }
intake-more = And { $count } more that were refused.
intake-none = No ballot was found here. A station’s box is a file that ends in .purse, and a reply is a long word that starts with PURSE.
ballot-unfit = These marks do not fit this vote’s ballot.
secret-show = Show what I type
camera-blurred = The picture is blurred here so that others cannot read it. The camera sees it sharp.

## The ballot

vote-how = { $kind ->
       *[approval] Tick all that you like.
        [score] Give each from 0 to 5 points.
        [ranked] Tick them in order, your favourite first.
    }
vote-how-paper = { $kind ->
       *[approval] Put a cross in the box of each that you like.
        [score] Cross one box on a line to give 1 to 5 points, or none for 0.
        [ranked] Cross the box in column 1 for your favourite, in column 2 for the next, and so on.
    }
vote-most = Choose up to { $most }.
vote-budget = { $of ->
        [seats] We are filling { $budget }.
       *[money] We have { $budget } to spend.
    }
vote-nickname = Nickname, if you like. The class will see it with your choices.
vote-cast = Cast my ballot
vote-cast-blank = Cast a blank ballot
vote-thanks = Your ballot is in
vote-next = Next voter
vote-show-code = Show my code
vote-blank-sure = You have not chosen anything. Choose something, or press again to cast a blank ballot.
ballot-too-many = That is { $chosen } choices, but a ballot can have only { $most }.
nickname-taken = Someone is already called “{ $nickname }”. Choose another nickname.
code-heading = Show this to your teacher
code-qr = QR code of your ballot
code-about = Your vote counts only once your teacher has taken in this code. Show it to nobody else.
code-shared-phone = Do you share this device?
code-another = Let someone else vote
code-length = A code for this vote has { $length } letters and digits, but this has { $found }.
code-slip = There is a typing slip in this code. Compare it with the phone.
code-other-vote = This code is from another vote.
vote-several = Choose several, so that your vote still counts if your favourite loses.
vote-keep-ticket = { $has_tickets ->
        [yes] Keep your ticket. It finds your receipt later.
       *[no] To find your receipt later, mark your choices again or use your code.
    }
vote-leave = Leave without voting
code-keep = This is my own phone: keep the code for a day, to find my receipt
code-hand-in-first = Hand your ballot in first. This device will forget it.
reply-heading = One more step: send it
reply-about = Your vote counts only once the organiser has this reply. Send it to whoever gave you the link, unless you have voted already: two different ballots cancel each other.
reply-send = Send my ballot
reply-mail = Send it by e-mail
reply-subject = My ballot: { $title }
reply-label = Your sealed ballot
reply-sealed = It is sealed: only the organiser’s device can read it, even in a group chat. Keep your link or ticket to yourself.
reply-show = Show it to the organiser’s camera
reply-damaged = This sealed ballot was cut short or changed. Ask for it again.
reply-other-vote = This sealed ballot is from another vote.

## Polling stations

stations-too = Use more laptops as polling stations
stations-set-up = Set them up
stations-about = A station shows only the ballot, and needs your PIN to leave. It cannot read the ballots that it holds.
stations-make = Make the stations’ link
stations-link = The stations’ link
stations-link-about = Open this link on each laptop. It has no pictures.
stations-file = Save the stations’ file
stations-file-about = The file has the pictures too. On each laptop, go to { $site } and open the file there.
stations-boxes = Add their boxes
stations-boxes-about = Unlock a station to get its box. Add boxes in any order, and as often as you like: no ballot counts twice.
stations-add = Add a box’s file
station-heading = Polling station
station-begin = Let people vote here
station-holds = This station’s box holds { $count ->
        [one] 1 ballot
       *[other] { $count } ballots
    }.
station-offline = { $is_ready ->
        [yes] This laptop is ready to work offline.
       *[no] This laptop is not ready to work offline yet. Stay online until this line changes.
    }
station-delete = Remove this station
station-delete-sure = Its box will be gone. Make sure that the organiser has added it.
box-about = They count only once the organiser has added the box.
box-save = Save the box to a file
box-show = Show the box to a camera
box-qr = QR code of a part of the box
box-part = Part { $part } of { $parts }. Hold this before the organiser’s camera until it has them all.
box-partly = Only { $read } of this box’s { $parts } parts are read. Keep it before the camera.
box-whole = The whole box is read.
box-no-vote = This file holds no ballots of any vote on this device. Add a box on the organiser’s device.
pin-cannot-lock = This browser cannot store the lock, so a reload would open it. Use another browser or device.
box-which-copy = This device has more than one copy of that vote. Go to the right one, and add the box there.
pin-label = The organiser’s PIN
pin-choose = Choose a PIN of 4 or more digits
pin-short = A PIN has only digits, and at least { $digits } of them.
pin-wrong = That is not the PIN.
pin-wait = Wait a few seconds, then try again.
pin-show = Show the PIN
pin-lock-heading = Lock this device first
pin-lock-about = Common Purse will show only the voters’ page on this device, until the PIN is typed again.
pin-lock = Lock and start
pin-leave = For the organiser
pin-unlock = Unlock
pin-forgotten = I have forgotten the PIN
pin-forgotten-wait = Someone has asked to unlock this device without the PIN. It unlocks if this notice stays for { $minutes } minutes.
pin-stay = Stay locked

## From home

home-links = Send personal links
home-links-about = Each link holds one ticket, so send each to one person, and never to a group.
home-copy = Copy its link
home-copied = { $ticket } is copied. Paste it into a message, then copy the next.
home-message = Here is your own link to vote in “{ $title }”. Vote only once, and do not pass it on. Your ticket, { $ticket }, finds your receipt later.
home-table = Save all as a table
home-replies = Take in the replies
home-paste = Paste any amount of mail or chat here
home-read = Find the ballots
home-files = Add saved mail or chat
links-number = Ticket’s number
links-ticket = Ticket
links-link = Personal link
forms-heading = Use Google Forms or Microsoft Forms
forms-about = Voters still need their tickets. The ballots are then not sealed: the form’s owner and that company can read them.
forms-show = Show the texts to paste
forms-first = First question: a short answer, required
forms-second = Second question: { $kind ->
       *[approval] checkboxes, or a choice with several answers
        [score] a grid or a Likert scale, with the columns 0 to 5
        [ranked] a ranking, or a grid with the columns 1, 2, 3 and so on
    }
forms-how = { $kind ->
       *[approval] Tick all that you like.
        [score] Give each from 0 to 5 points.
        [ranked] Put them in order, your favourite first.
    }
forms-options = Its options or rows. Keep the letters in brackets.
forms-back = Afterwards, open the answers as a spreadsheet, copy the whole sheet, and paste it above like any reply.
forms-no-ticket = This row has no ticket of this vote. It may have a typing slip.
forms-no-choices = No choices were found for this row. Copy the whole sheet, with its first row.
forms-cell = “{ $text }” is not a number from 0 to { $most }.

## Paper

paper-print = Print the ballots
paper-keep = Keep it as it is
paper-in = Or type them in
paper-type = Type a ballot, then press Enter
paper-how = { $kind ->
       *[approval] Type its number and the letters that are ticked, such as “7 AB”.
        [score] Type its number, then each letter with its points, such as “7 A5 B2”.
        [ranked] Type its number and the letters in order, the favourite first, such as “7 BA”.
    } A dash is a blank ballot.
paper-empty = Type the letters too, or a dash for a blank ballot.
paper-letter = There is no “{ $letter }”. The letters go from A to { $last }.
paper-letter-twice = { $letter } is there twice.
paper-points = { $letter } needs its points, from 0 to { $most }.
paper-make = Make the ballots
paper-page = Page { $page } of { $pages }
paper-read = Read them
paper-read-about = Hold up one ballot after another, or drop in photos or scans. All four rings must be in the picture. No picture leaves this device.
paper-photos = Choose photos or scans
paper-progress = Pictures looked at: { $done } of { $all }
paper-apart = Put a space between the ideas.
paper-no-number = Type the ballot’s number first.
paper-taken = { $ticket } is in, with { $chosen ->
        [one] 1 choice
       *[other] { $chosen } choices
    }.
print-staple = Each ballot has { $pages } pages. Clip the pages with the same number together before you shuffle.
paper-both = The first has { $first }. This one has { $second }.
paper-show-both = Show the marks of both
paper-show-whole = Show the whole page
paper-mistake = To take a cross back, draw one line through its box and its name.
paper-pdf-unread = Some or all pages of this PDF could not be opened. Scan again in colour or grey, or to JPEG.
paper-pdf-page = { $name }, page { $page }
paper-dealt-with = I have dealt with these
paper-known = { $ticket } was in already.
paper-page-taken = { $ticket }: page { $page } is read.
paper-unfinished = { $ticket } is not in yet. Read all of it again, or type it.
paper-unsettled = { $ticket } is in, but a later reading left a question open. Read all of it again, or type it.
paper-pages-blank = No mark was found on any of its pages. Look at it, and type it.
paper-pages-ranks = Its ranks do not run 1, 2, 3. Look at it, and type it.
paper-unread = { $is_all ->
        [yes] No ballot of this vote could be read here.
       *[no] One ballot in this picture could not be read.
    } Take it again, flat and large, with all four rings. Or type it.
paper-other-vote = This ballot was printed for another vote.
paper-which-vote = To read paper ballots, first go to their vote while it is open.
paper-waiting = { $count ->
        [one] 1 paper needs you.
       *[other] { $count } papers need you.
    }
paper-look = Please look at { $ticket }
paper-doubt = { $doubt ->
       *[unclear] What did the voter mean here?
        [blank] No mark was found. If the ballot is not blank, leave it out and type it.
        [too-many] There seem to be more choices than a ballot can have. Which are real marks?
        [ranks] The ranks do not seem to run 1, 2, 3. What did the voter mean?
    }
paper-picture = This part of the ballot
paper-is-marked = { $is_marked ->
        [yes] Chosen
       *[no] Not chosen
    }
paper-take = Take it in like this
paper-leave-out = Leave it out
paper-differs = A paper with this number is in already, with other marks.
paper-replace = Replace it with this one
paper-keep-first = Keep the first
print-about = { $what ->
       *[slips] Print the slips, cut them apart and shuffle them.
        [ballots] Print on one side of the paper, cut the ballots apart and shuffle them.
        [receipts] Print the receipts and cut them apart. Fold each at the dotted line with the print inside, so that only the number shows.
    }
print-secret = The real ones show only in print, so do not print while others can see your screen.

## The result

reveal-receipts = Find your receipt
reveal-reopen = Take more ballots
reveal-scan = Scan this for your own receipt
reveal-qr = QR code of the result’s address
reveal-link = Open the receipts
own-recall = I no longer have it
closed-count = Closed, with { $count ->
        [one] 1 ballot
       *[other] { $count } ballots
    }
assembly-only-here = only by most votes
closed-left-out = { $count ->
        [one] 1 paper was seen but never taken in, and is not counted.
       *[other] { $count } papers were seen but never taken in, and are not counted.
    }
closed-about = The result is still hidden. The assembly shows the winners one at a time.
closed-peek = Show me the result now, to print the poster
closed-back = Back to the result
closed-stage = Watch every account, round by round
closed-results = Check and export the count
reopen-about = This is for a ballot that was cast in time and not added. The winners may change, and any poster or receipts’ link must be made again.
reopen-surely = Open the vote again
assembly-start = Start the assembly
assembly-contrast-first = First show what most votes would give
assembly-winner = Winner { $number }
assembly-spent = Used so far: { $spent } of { $budget }
assembly-purses = Gold is what each voter can still spend.
assembly-compare = Compare with most votes
assembly-leave = Leave the assembly
assembly-not-result = Only a comparison
assembly-most-votes = { $differs ->
        [yes] By most votes, these would win
       *[no] By most votes, the winners would be the same
    }
announce-raised = Many choices will lose, so some shares would lie idle. Everyone may therefore use up to { $share }, not { $base }.
announce-price = { $payers ->
        [one] One supporter pays { $price }.
       *[other] { $payers } supporters pay { $price } each{ $even ->
            [yes] .
           *[no] , or all that they have left.
        }
    }
announce-shares = Supporters who pay for this win from their shares: { $payers } of { $supporters }.
announce-leftover = { $of ->
        [seats] This seat was left over, so nobody’s share pays.
       *[money] It is paid from the money that was left over, and not from anyone’s share.
    }
announce-short = { $had_paid ->
        [yes] Its supporters had paid for other winners, which left them { $held } of the { $cost }
       *[no] Too few chose it: their shares came to { $held } of the { $cost }
    }
groups-with-others = { $group } and the small groups
announce-filled = { $of ->
        [seats] The shares could fill no more seats, so the rest went by most votes to
       *[money] When the shares could buy no more, the rest went to what still fitted, { $per_cost ->
            [yes] by votes for the cost
           *[no] by most votes
        }:
    } { $winners }.
announce-was-raised = To leave less unused, every share was raised from { $base } to { $share }.
announce-no-room = The winners before it left only { $left } of the { $cost } that it needs
announce-no-votes = No votes
announce-short-of-power = { $had_paid ->
        [yes] Their supporters had used their voting power on other winners
       *[no] They had too few supporters for a seat
    }
announce-reach = { $would ->
        [yes] { $served } of { $voters } voters would get at least one of their choices.
       *[no] { $served } of { $voters } voters got at least one of their choices.
    }
groups-heading = What each group got
groups-voters = Part of the voters
groups-money = { $of ->
        [seats] Part of the seats
       *[money] Part of the spending
    }
groups-about = Each winner is shared out evenly among all who chose it. A group with fewer than { $least } ballots is never shown by itself.
print-poster = The poster
print-letter = The letter
letter-dear = Dear all,
letter-voted = Thank you for taking part. { $voters } of us voted on how to { $of ->
        [seats] fill
       *[money] spend
    } { $budget }, by a rule that we had agreed on beforehand.
letter-rule = { $has_shares ->
        [yes] Every voter had an equal share of the { $of ->
            [seats] voting power
           *[money] money
        } to use on their own choices. Whoever had paid for one winner had less left for the next.
       *[no] The choices with the most votes won, for as long as there { $of ->
            [seats] were seats
           *[money] was money
        } for them.
    }
letter-end = If you voted, you can ask for your own receipt. It shows what became of each of your choices.
receipts-heading = The receipts
receipts-here = On this device
receipts-print = On paper
receipts-print-about = Each receipt has its ticket’s number on the outside. Give it only to whoever shows that ticket.
receipt-winners = The winners: { $winners }.
receipt-no-ticket = This is not a ticket or a code of this vote. Check it for a typing slip. The ticket’s short number is not enough.
receipt-no-ballot = No ballot with this ticket or code was taken in, so none was counted.
receipt-contradicted = This ticket was used more than once, with different choices. None of its ballots was counted.
own-ticket = Your ticket or code
own-for-these = See the receipt for these choices
own-hide = Hide my receipt
own-forget = Forget my code
run-unsaved-do = { $is_locked ->
        [yes] Please call the organiser now.
       *[no] Save the vote, or the station’s box, to a file now.
    }
