# $of is "seats" or "money". $kind is "approval", "score" or "ranked".

## Every screen

app-name = Common Purse
page-title = { $screen } · Common Purse
screens = The open election
screen = { $screen ->
        [election] Election
       *[count] Count
        [results] Results
        [examples] Examples
        [import] Bring a vote
        [mine] My elections
        [my-vote] My vote
        [project] Project
        [district] My district
        [compare] Compare
        [fairness] Compare
        [what-if] What if
        [report] Report
        [cities] Cities
        [all-votes] All votes
        [website] Your own site
        [learn] Learn
        [class] Class vote
        [vote] Your ballot
        [home] Home
        [run] Run a vote
        [lesson-plan] Lesson plan
        [sandbox] Sandbox
        [worksheet] Worksheet
        [side-by-side] Compare
    }
menu = Menu
skip = Skip to the content
language = Language
theme = Theme
theme-name = { $theme ->
       *[system] As the device
        [light] Light
        [dark] Dark
    }
foot-private = The count runs on your device, and nothing that you enter leaves it unless you send it.
foot-translated = This translation is model-made.
part-loading = Loading…
part-failed = This part of the app could not be fetched. Check your connection. If the site has just been updated, reload the page.
try-again = Try again
open-file = Open a file
address-bare = This address names no election, so it shows “{ $title }”.
for-auditors = For auditors
more = More
type-election = Type an election
untitled = Your election
rules-button = Rules
rules-button-detail = : { $rules }
watch-count = Watch the count
new-election = New election
dismiss = Close
cancel = Cancel
change-came = Came in: { $winners }
change-went = Went out: { $winners }
change-none = The winners are the same as before.
change-all = Name them all

## Waiting

progress-opening = Reading the file…
progress-counting = Counting…
progress-checking = Checking…
progress-charting = Counting at other shares…
progress-shares = Tried { $tried ->
        [one] 1 share
       *[other] { $tried } shares
    } so far, up to { $share } a voter.
progress-coarser = Raise in steps of { $step } instead. That is quicker, but can change the winners.
count-stopped = The count was stopped.
query-cancelled = You stopped this.
count-again = Count again
nothing-to-count = There is nothing to count yet. { $cause }
go-to-editor = Fill in the election
go-to-examples = Try an example

## Refusals and notices

refused-file = “{ $name }” was not opened.
refused-kept = The election that was open has not changed.
file-gone = The file could not be read. It may have been moved or changed.
fetch-failed = Nothing could be fetched from { $address }. You may be offline, or that site may not let other sites read its files. Save the file yourself, then open it here.
fetch-refused = The site gave no file for { $address }. Its answer was { $status }.
worker-failed = The count could not be finished. This device may have run out of memory.
answer-decimal = { $mark ->
       *[point] Decimals follow a point: 1.5
        [comma] Decimals follow a comma: 1,5
    }
answer-encoding = Text encoding
answer-send = Open with this
notices = { $count ->
        [one] 1 note
       *[other] { $count } notes
    } on this election
notices-short = { $count ->
        [one] 1 note
       *[other] { $count } notes
    }
notice-apply = Apply a minimum of { $votes }
notice-apply-clauses = Apply the file’s rules

## The examples

examples-heading = Examples
examples-about = Each is small enough to follow by eye, and shows one idea.
example-name = { $example ->
       *[example-1] Example 1
        [red-and-blue] 51 red, 49 blue
        [one-big-or-many-small] One big or many small
        [points] A keen voter runs out
        [ranked] Second choices count
        [committee] Three seats
        [a-little-short] A little short
    }
example-title = { $example ->
       *[example-1] Example 1: 20 votes beat 46
        [red-and-blue] 51 red, 49 blue
        [one-big-or-many-small] One big or many small
        [points] Points: a keen voter runs out
        [ranked] Rankings: second choices count
        [committee] A committee of three
        [a-little-short] A little short
    }
example-about = { $example ->
       *[example-1] 100 voters share $1,000 among nine projects. One group would get five winners if most votes won, and another would get none.
        [red-and-blue] If most votes win, 51 red voters get all 10 projects. Equal shares gives 5 to red and 5 to blue. Without a raised share, blue gets only 4.
        [one-big-or-many-small] Everyone wants the pool, but it takes the whole budget. Is one big project worth more than six small ones? The rules let you choose.
        [points] Voters give each project up to 5 points, and pay more where they gave more. One runs out partway through a payment, and the others make up for it.
        [ranked] A class ranks five outings. When first choices can pay for nothing more, second choices join in.
        [committee] Four voters back A, B and C, and two back D. A third of the voters earn a third of the seats.
        [a-little-short] Eight of ten voters want the pool, but their shares do not quite pay for it. Equal shares leaves most of the budget unspent. Other rules do not.
    }
example-welcome = { $example ->
       *[example-1] The Method of Equal Shares gives every voter an equal part of a public budget. Press Play to watch them spend it.
        [red-and-blue] 51 voters want the red projects and 49 want the blue. Should red get all the money?
        [one-big-or-many-small] Everyone wants the pool, but it costs as much as all six small projects together.
        [points] Voters give each project up to 5 points. Keep an eye on the keen voter at the left.
        [ranked] Twelve pupils rank their favourite outings. Watch the search widen from first choices to second.
        [committee] Four voters back A, B and C, and two back D. Should the four take all three seats?
        [a-little-short] Eight of ten voters want the pool, and their shares almost pay for it. Should they get it?
    }
example-hint = Press a { $of ->
        [seats] candidate
       *[money] project
    } to see who pays for it, or a column to follow those voters’ accounts.
example-credit = After Example 1 in Wikipedia’s “Method of equal shares”. The ballots are a reconstruction, and who supports B, F and I is our own choice.
variation = { $variation ->
       *[greedy] If most votes won
        [bare] With no raised share
        [points] If each project counted alike
        [phragmen] With topped-up accounts
        [spent-score] By spent score
        [bounded-overspending] With bounded overspending
        [exact-shares] If all payers paid the same
        [phragmen-alone] From empty accounts (Phragmén)
        [greedy-no-skip] By votes, with no skipping
    }
examples-city = A real city
examples-city-about = Many cities publish their ballots as .pb files. Save one, and open it here. It stays on your device.
examples-city-choose = Choose a .pb file
examples-city-source = Find one at Pabulib
examples-own = Your own vote
examples-own-about = Bring it from a spreadsheet or an online form. Or type in a budget, some projects and the ballots.

## The stage

back = Back
play = Play
pause = Pause
next = Next
speed = Speed
timeline = Timeline
stop-start = Start
stop-result = Result
keys-hint = The ← and → keys step, and the space bar plays.
beats-label = The parts of this round
beat-compare = Compare
beat-supporters = Ask
beat-pay = Pay
show-maths = Show the maths
show-table = Show the accounts as a table
go-to-results = See the full results
meter = { $spent } of { $budget } { $of ->
        [seats] filled
       *[money] spent
    }
rows-label = { $of ->
        [seats] Candidates
       *[money] Projects
    }. Switch one on to follow it.
rows-partial = {" "}· some of { $count }
twins = +{ $count } alike
columns-label = Follow a voter’s account
key-accounts = { $of ->
        [seats] Each voter’s power
       *[money] Each voter’s account
    }
key-purse = { $of ->
        [seats] The seats
       *[money] The common purse
    }
key-left = { $of ->
        [seats] Not yet used
       *[money] Money left
    }
key-may-spend = { $of ->
        [seats] May still be used
       *[money] May still be spent
    }
key-limit = { $of ->
        [seats] Unused limit, not a seat
       *[money] Unused limit, not money
    }
key-pooled = { $of ->
        [seats] Unused, then pooled
       *[money] Unused, then spent by the purse
    }
key-paid = { $of ->
        [seats] Used on a winner
       *[money] Paid to a winner
    }
key-numbers = A number is the winner’s round.
key-hint = Point at a column to follow it.
follow-project = Follow a { $of ->
        [seats] candidate
       *[money] project
    }
follow-none = None
follow-stop = Stop following
set-aside-hidden = { $rule } was counted too, and set aside by the comparison step.
set-aside-watch = Watch that count
set-aside-shown = This count was set aside by the comparison step. It is not the result.
set-aside-leave = Watch the count that stands
accounts-caption = The accounts { $rounds ->
        [0] at the start
       *[other] after round { $rounds }
    }
accounts-voters = Voters
accounts-ballot = Ballot
accounts-each = Each has
accounts-average = Each has, on average
accounts-are-columns = Each row is one column of the picture, from left to right.
accounts-exact = Exactly

## The results

wins = wins
wins-leftover = on leftovers
over-budget = over budget
wins-otherwise = funded another way
loses = loses
official-same = These are exactly the official winners.
winners-heading = Winners
winners-how = { $of ->
        [seats] What the seat took
       *[money] How it was paid for
    }
winners-filled = { $filled ->
        [one] The winner with a hollow number was
       *[other] The { $filled } winners with hollow numbers were
    } added { $of ->
        [seats] to fill the seats that voting power left empty.
       *[money] to use up money that the voters’ shares left unspent.
    }
won-accounts = Supporters paid { $even ->
        [yes] {""}
       *[no] up to{" "}
    }{ $price } { $kind ->
        [score] a point
       *[approval] each
    }
won-ranked = Paid by { $voters } who ranked it { $position ->
        [1] first
       *[other] in their top { $position }
    }
won-free = It costs nothing
won-with = Won with: { $how }
losers-heading = { $of ->
        [seats] Not elected
       *[money] Not funded
    }
losers-why = Why not
show-all = Show all { $count }
lost-barred = Ruled out: { $why }
lost-no-votes = Nobody voted for it
lost-short = { $round ->
        [0] Its supporters’ { $of ->
            [seats] voting power was
           *[money] shares came to
        } only { $held }
       *[other] Its supporters had only { $held } left after round { $round }
    }
lost-no-room = { $of ->
        [seats] No seat was left
       *[money] It no longer fitted
    } after round { $round }
lost-unaffordable = Its supporters had too little
lost-outranked = Others came first, and { $of ->
        [seats] took the seats
       *[money] used up the budget
    }
outcomes-heading = What the voters get
outcomes-more = More ways to compare them
outcomes-spent = Spent
outcomes-average = Winners per voter
outcomes-nothing = Voters with no winner
chart-voters = Number of voters, by how many of their choices win
chart-voters-axis = Winners that the voter chose
raising-heading = { $of ->
        [seats] How much voting power does a voter get?
       *[money] How much does a voter get to spend?
    }
raising-base = An equal split gives each voter { $share }. With that, the voters { $of ->
        [seats] fill { $spent } of the { $budget }.
       *[money] spend { $spent } of the { $budget } budget.
    }
raising-raised = { $all ->
        [yes] These rules raise the share even so,
       *[no] So the share was raised,
    } in steps of { $step }, to { $share }.
raising-kept = The share was not raised.
raising-off = These rules never raise the share.
chart-ask = Chart { $of ->
        [seats] seats
       *[money] spending
    } against the share
chart-spending = { $of ->
        [seats] Seats that the voters fill
       *[money] What the voters spend
    } at each share
chart-spending-axis = Each voter’s { $of ->
        [seats] voting power
       *[money] share
    }
chart-over = { $of ->
        [seats] More than { $budget }
       *[money] Over the { $budget } budget
    }
chart-used = Used: { $share }
chart-falls = A higher share can spend less, because other winners come first. From { $low } to { $high }, spending falls from { $more } to { $less }. { $count ->
        [one] A triangle marks the fall.
       *[other] Triangles mark the { $count } falls.
    }
chart-sampled = To save time, the chart counts at { $count } evenly spaced shares. It may miss changes between them.
guarantee-heading = Is it fair to every group?
audit-about = The test below, called EJR+, looks for a group whose own shares would cover a loser as well as what they got.
audit-verdict-passes = No group is passed over
audit-verdict-fails = A group is passed over
audit-verdict-unpromised = Not promised by these rules
check-heading = Is the count right?
check-about = A second program goes through the count again. It works out every round anew.
check-unfinished = This was printed before a check had finished.
check-ask = Check this count
check-part = Check only a part, quickly
check-rest = Check everything
check-wrong = The count is wrong. Please report this as a bug.
transcript-about = The transcript lists every round exactly. With it and the election file, anyone can check the count.
transcript-save = Save the transcript
