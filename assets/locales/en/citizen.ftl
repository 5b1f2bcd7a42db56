# For citizens and officials. $of is "seats" or "money". $kind is "approval", "score" or "ranked".

## Filling in a ballot

ballot-search = Search by name or number
ballot-none-found = Nothing has that name.
ballot-more = Search to find { $count } more.
ballot-points = Points for { $project }
ballot-how = { $kind ->
       *[approval] Tick what you voted for.
        [score] Type the points that you gave.
        [ranked] Tick your choices in order, your favourite first.
    }
ballot-clear = Start again

## My receipt

my-vote-heading = { $of ->
        [seats] What did my vote do?
       *[money] Where did my money go?
    }
my-vote-private = Ballots are anonymous, so only you know which was yours. What you enter here is not sent or saved, and a reload clears it.
my-vote-linked = This receipt is for the choices in the link that you opened.
my-vote-waiting = Your receipt appears here as you fill in the ballot.
my-vote-by-id = Or look up a voter
my-vote-id = Voter id or number
my-vote-whose = This receipt belongs to: { $id }
my-vote-find = Find
my-vote-see = See my receipt
my-vote-chosen = { $count } chosen
my-vote-watch = Watch my account
my-vote-image = Save as a picture
my-vote-share = Copy a link
my-vote-shared = The link is copied. Anyone who opens it sees this ballot.
print = Print
receipt-title = Your receipt
receipt-hypothetical = Hypothetical: nobody cast exactly this ballot. This is what it would have paid at the prices of the real count.
receipt-blank = This ballot is blank, so it paid for nothing.
receipt-won = { $chosen ->
        [one] { $won ->
            [0] Your one choice lost.
           *[other] Your one choice won.
        }
       *[other] { $won ->
            [0] None of your { $chosen } choices won.
           *[other] { $won } of your { $chosen } choices won.
        }
    }
receipt-share = { $of ->
        [seats] Your voting power
       *[money] Your share
    }
receipt-credited = When nobody could pay, every account grew by the same amount.
receipt-left = Left over
receipt-share-heading = Why { $of ->
        [seats] a voting power of { $share }?
       *[money] { $share }?
    }
receipt-left-heading = What became of the rest?
receipt-leftover-heading = { $of ->
        [seats] Your winners who took leftover seats
       *[money] Your winners from leftover money
    }
receipt-lost-heading = Your choices that lost
receipt-lost = { $why }. It needed { $cost }.
receipt-alike = { $voters ->
        [one] 1 voter cast
       *[other] { $voters } voters cast
    } exactly this ballot.
terms-in-round = Round { $round }. { $terms }
terms-free = It cost nothing.
terms-purse = { $of ->
        [seats] It took a seat without anyone’s voting power.
       *[money] The common purse paid for it.
    }
terms-others = { $others ->
        [0] You paid alone.
        [one] 1 other voter paid with you.
       *[other] { $others } other voters paid with you.
    }
terms-empty = You had nothing left. { $others ->
        [0] No other voter paid either.
        [one] 1 other voter paid.
       *[other] { $others } other voters paid.
    }
terms-ran-out = You were asked for { $asked }, but ran out and paid less. { terms-others }
terms-ranked-higher = You ranked it high, so you paid first, with all you had. { terms-others }
terms-ranked-lower = Those who ranked it higher than you paid for all of it.
terms-offered = You paid { $part } of what you offered. { terms-others }
terms-topped-up = Its supporters paid all they had. { terms-others }
terms-filled = It was added to use up { $of ->
        [seats] leftover seats.
       *[money] leftover money.
    }
left-why = { $of ->
        [seats] Your voting power can only go to candidates you chose.
       *[money] Your share can only go to projects you chose.
    }
left-was-limit = A raised share is a limit, so the unused part was never set aside for anything.
left-went-back = What voters did not use { $of ->
        [seats] left seats open.
       *[money] stayed in the common purse.
    }
left-filled = { $of ->
        [seats] { $amount } went
       *[money] The common purse gave { $amount }
    } to { $winners ->
        [one] 1 more winner.
       *[other] { $winners } more winners.
    }
left-unspent = In the end, { $amount } { $of ->
        [seats] stayed empty.
       *[money] of the budget stayed unspent.
    }
left-none-unspent = In the end, { $of ->
        [seats] every seat was filled.
       *[money] the whole budget was spent.
    }
other-rule-same = It would have made no difference to your choices.
other-rule-count = { $theirs ->
        [0] None of your choices would have won.
       *[other] { $theirs } of your choices would have won, against { $ours } here.
    }
other-rule-gained = You would have got { $projects }.
other-rule-lost = You would not have got { $projects }.
mine-label = My account
mine-has = You have { $left }.
mine-pays = { $done ->
        [yes] You paid { $paid }, which leaves { $left }.
       *[no] You pay { $paid } of your { $left }.
    }
mine-free = You chose it, and pay nothing. You have { $left }.
mine-not-chosen = You did not choose it, so you keep your { $left }.

## A project's page

project-all = All results
project-watch = Watch it on the stage
project-working = Following the money…
project-won = { $of ->
        [seats] Elected
       *[money] It won,
    } in round { $round } of { $rounds }.
project-payers = Who paid?
project-cost = { $of ->
        [seats] A seat takes
       *[money] It costs
    }
payers-each = { $voters ->
        [one] 1 voter paid { $price }
       *[other] { $voters } voters paid { $price } each
    }
payers-range = { $voters } voters paid from { $least } to { $most }
payers-ran-out = That was all they had left.
payers-nothing = { $voters ->
        [one] 1 supporter
       *[other] { $voters } supporters
    } paid nothing
payers-nothing-why = They had nothing left{ $ranked ->
        [yes] , or ranked it too low to be asked.
       *[no] .
    }
project-lost-because = It lost. { $why }.
project-never = It lost because too few backed it{ $of ->
        [seats] .
       *[money] {" "}for its cost.
    } { $voters ->
        [one] Its one supporter
       *[other] Its { $voters } supporters together
    } had { $held }, and it needed { $cost }.
project-fell = It lost because its supporters { $of ->
        [seats] used their voting power on other candidates they had chosen.
       *[money] spent their money on other projects they had chosen.
    } { $voters ->
        [one] Its one supporter
       *[other] Its { $voters } supporters
    } began with { $held }. After round { $round } only { $left } was left, and it needed { $cost }.
project-no-room = It lost because others came first. { $of ->
        [seats] After round { $round }, no seat was left.
       *[money] After round { $round } only { $left } of the budget was left, and it needed { $cost }.
    }
project-no-leftover = { $of ->
        [seats] No leftover seat remained when its turn came.
       *[money] It did not fit in the leftover money when its turn came.
    }
project-no-fill = Under these rules, only its own supporters could have paid for it.
project-elsewhere = Under “{ $source }” it { $wins ->
        [yes] wins.
       *[no] loses.
    }
trail-heading = Where its supporters’ { $of ->
        [seats] voting power
       *[money] money
    } went
trail-start = They began with
trail-shares = { $voters } × { $share }
trail-round = Won round { $round }
trail-left = Left after round { $round }
trail-rounded = Each amount is rounded, so they may not add up exactly.
trail-later = What they paid for after that
trail-end = Left at the end
race-own = { $of ->
        [seats] This candidate
       *[money] This project
    }
race-winner = The round’s winner
race-title = { $measure ->
       *[votes] Its effective votes
        [price] Its price
        [rank] How far down the rankings it had to look
        [offer] What its supporters offered
        [payers] How many could split its cost
    }, round by round
race-about = { $measure ->
       *[votes] A supporter who is short of money counts as less than a whole vote. The most effective votes win each round.
        [price] When supporters run short, the others must pay more. The lowest price wins each round.
        [rank] Each round goes to whatever can be paid for nearest the top of the rankings, and then to what asks the least.
        [offer] Supporters offer part of what they still hold. The best offer wins each round.
        [payers] Only supporters who can pay an even part count. The most payers win each round.
    }
rescue-heading = What would have made it win?
rescue-working = Counting the whole election again, with changes…
rescue-cost = It wins at a cost of { $wins }, in place of { $cost }. At { $loses } it loses.
rescue-no-cost = It lost at every lower cost that we tried.
rescue-voters = It wins with { $wins ->
        [one] 1 more voter who backs
       *[other] { $wins } more voters who back
    } { $alone ->
       *[yes] only it
        [no] it
    }{ $kind ->
        [score] , with { $points } as its score
       *[approval] {""}
    }.{ $loses ->
        [0] {""}
       *[other] {" "}With { $loses } more it loses.
    }
rescue-companions = For a valid ballot, they also back { $projects }{ $kind ->
       *[approval] {""}
        [score] , with the lowest score given
        [ranked] , below it
    }.
rescue-beyond-voters = More voters could not have made it win.
rescue-no-voters = Our search found no number of extra voters with which it wins.
rescue-about = Each figure is from a real recount with the same rules. We did not try every figure, and a bigger change does not always help.
rescue-try = Try it

## What if

what-if-heading = What if?
what-if-about = Try a change on a copy of the election. The real result is not touched.
what-if-rules = Rules
what-if-same-rules = The real rules
what-if-project = Change a { $of ->
        [seats] candidate
       *[money] project
    }
what-if-choose = Choose…
what-if-voters = More voters for it alone
what-if-voters-among = More voters for it, and for { $projects } to make a valid ballot
what-if-withdraw = Withdrawn
what-if-forget = Undo this change
what-if-reset = Undo all changes
what-if-waiting = Make a change to see which winners come and go.
what-if-real = Real result
what-if-changed = What if
what-if-came = Would win, but really lost
what-if-went = Would lose, but really won
what-if-yours = You changed this one.
what-if-same = The winners would be the same.
what-if-open = Open it as a new election
what-if-title = What if: { $title }

## Who is served, in the comparison

fair-about = “Fair” can mean many things. Here are several, measured on this election.
fair-working = Measuring…
fair-alone = This count is by most votes. Choose equal shares under Rules to compare the two.
fair-official-same = The official winners are the same as those of “{ $rule }”.
fair-better = “{ $rule }” does better
fair-level = No difference
fair-nothing = { $ours } of voters get nothing they chose. If most votes win, { $greedy } do.
fair-winners = On average, a voter gets { $ours } of their choices. If most votes win, they get { $greedy }.
fair-money = On average, a voter’s winners cost { $ours } together. If most votes win, they cost { $greedy }.
fair-by-voter = What each voter gets
fair-by-project = What wins
fair-by-group = Who is served
fair-nothing-title = Voters who get nothing they chose
fair-nothing-about = Shorter is better.
fair-money-title = What a voter’s winners cost together
fair-money-about = For each count, the voters are sorted by this sum and cut into five equal parts.
fair-part = { $part ->
        [1] The fifth who get least
        [2] The second fifth
        [3] The middle fifth
        [4] The fourth fifth
       *[5] The fifth who get most
    }
fair-dots-title = { $kind ->
       *[approval] Votes
        [score] Points
        [ranked] Rank points
    } against cost
fair-dots-about = Each mark is a project. Popular ones are at the top, and dear ones at the right.
class-wins = { $both ->
        [yes] Wins in both
       *[no] Wins
    }
class-loses = { $both ->
        [yes] Loses in both
       *[no] Loses
    }
class-only = Wins only in “{ $rule }”
fair-topic = { $topic ->
       *[category] Category
        [district] District
    }
fair-topic-title = { $topic }: support and { $of ->
        [seats] seats
       *[money] spending
    }
fair-topic-about = Each bar is a part of the whole. The nearer a count’s bar is to the voters’ support, the more proportional it is.
fair-support = Voters’ support
fair-unnamed = Not given
fair-map-title = The projects by place
fair-map-about = North is up.{ $missing ->
        [0] {""}
        [one] {" "}1 project has no usable place in the file.
       *[other] {" "}{ $missing } projects have no usable place in the file.
    }
fair-map-place = Latitude, longitude
fair-map-scale = { $distance } km
fair-attribute = { $attribute ->
       *[age] Age
        [sex] Sex
        [neighborhood] Neighbourhood
        [district] District
    }
fair-women = Women
fair-men = Men
fair-group-nothing = { $attribute }: voters who get nothing
fair-group-winners = { $attribute }: winners per voter
fair-hidden = { $groups ->
        [one] 1 group has fewer than { $least } voters, and is not shown.
       *[other] { $groups } groups have fewer than { $least } voters, and are not shown.
    }
figure-table = Show as a table
figure-save = Save as SVG

## The report

record-heading = Report of the count
record-date = Report made on { $date }.
record-print = Print, or save as PDF
record-result = The result
record-rules = The rules
record-equal-shares = The Method of Equal Shares gives every voter an equal part of the { $of ->
        [seats] seats
       *[money] budget
    } in an account. In each round, one winner is paid for from the accounts of those who chose it. { $kind ->
       *[approval] They pay equally, and anyone with too little pays what they have.
        [score] They pay in proportion to the points they gave, and anyone with too little pays what they have.
        [ranked] First choices are tried first, then second choices, and so on. Those who ranked it highest pay first.
    } The rounds end when nothing more can be paid for.
record-option = { $option }: { $about }
record-minimum = Nothing with a total under { $votes } can win.
record-ties = A tie goes to: { $steps }.
record-rounds = The rounds
record-id = Id
record-so-far = Running total
record-ties-heading = Ties
record-no-ties = No round was tied.
record-check = The check
record-input = The input, and how to repeat the count
record-file = File
record-digest = SHA-256
record-command = Command
record-exported = No single file holds this election as it stands, so the input is the file that this page writes. Keep it with the report.
record-save-input = Save the input file
record-version = Counted with Common Purse { $version }, in exact fractions. Amounts are rounded only for showing.

## A city's own site

results-tabs = About the result
results-ask = Press a name to see why it won or lost.
fair-missing = { $chart ->
       *[category] The file does not sort the projects into categories.
        [area] The file does not sort the projects by area.
        [map] The file has no coordinates for a map.
        [age] The file does not give the voters’ ages.
        [sex] The file does not give the voters’ sex.
        [home] The file does not say where the voters live.
    }
fair-all-hidden = { $attribute }: every group has fewer than { $least } voters, so none is shown.
receipt-raised = { $would ->
        [yes] Your equal part would have been { $base }, and you could have spent up to { $share }.
       *[no] Your equal part was { $base }, and you could spend up to { $share }.
    }
receipt-partial = These sums are for just the choices entered here.
