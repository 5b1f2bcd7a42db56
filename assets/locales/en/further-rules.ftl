## Bounded overspending

overspending-opening = Supporters who are short may still win, but they count for less. { $of ->
        [seats] What they lack is waived.
       *[money] The common purse then covers the gap.
    }
heading-surcharged = With surcharge
pays-what-they-can = { $supporters ->
        [one] Its one supporter pays { $paid }.
       *[other] Its { $supporters } supporters pay { $paid } together.
    } { $short ->
        [one] 1 account is empty now.
       *[other] { $short } accounts are empty now.
    }
pays-overspent = { $of ->
        [seats] The missing { $rest } is waived.
       *[money] The common purse pays the missing { $rest }.
    }
status-overspent = { $rest } over
won-overspent = { $of ->
        [seats] Supporters paid all but { $rest }
       *[money] Supporters paid, and the common purse added { $rest }
    }
purse-help = { $of ->
        [seats] Waived
       *[money] From the common purse
    }
purse-help-short = { $of ->
        [seats] Waived
       *[money] Purse
    }
maths-surcharge = If each supporter gives at most t for each vote or point, they cover a part α of what it needs. Its x is the lowest t ÷ α² over every t.
maths-surcharged = Here that is x = { $price }. Each pays up to t ÷ α = { $cap } for each vote or point.

## Exact shares

exact-opening = All who pay for a winner pay exactly the same. A supporter who cannot pays nothing, and the others pay more.
heading-even-split = Even split
status-no-even-split = no even split
wins-payers = It has the most supporters who can pay an even part: { $payers }.
wins-even-price = It asks the least of each who pays.
pays-exactly = { $payers ->
        [one] 1 of its { $supporters } supporters pays { $price }.
       *[other] { $payers } of its { $supporters } supporters pay { $price } each.
    }
pays-excused = { $excused ->
        [one] The other one has less than that, and pays nothing.
       *[other] The other { $excused } have less than that, and pay nothing.
    }
dropped-uneven = { $projects } { $count ->
        [one] drops
       *[other] drop
    } out: too few supporters hold an even part.
won-exactly = { $payers ->
        [one] 1 supporter paid { $price }
       *[other] { $payers } supporters paid { $price } each
    }
terms-excused = Each payer gave { $asked }. You had less, so you paid nothing.
payers-excused = They had less than an even part.
lost-no-even-split = { $round ->
        [0] No group of its supporters could pay for it in even parts
       *[other] After round { $round }, no group of its supporters could pay for it in even parts
    }
project-no-even-split = Together they held { $held }, and it needed { $cost }. But too few of them held an even part.
maths-even-split = For each one, find the largest k for which k supporters each hold x, which is what it needs ÷ k.
maths-most-payers = The largest k wins the round.

## Phragmén

phragmen-heading = Every account starts empty
phragmen-opening = All accounts grow at the same pace. The first supporters to hold enough spend all they have on their choice. That goes on while anything fits in { $budget }.
won-topped-up = { $payers ->
        [one] 1 supporter paid all that they held
       *[other] { $payers } supporters paid all that they held
    }
left-was-top-up = Top-ups only decide whose turn it is, so the unused part was never set aside for anything.

## Most votes, with no skipping

no-skip-opening = There are no accounts under this rule. Go down the list by votes, and stop at the first that does not fit in { $budget }.
wins-next = With { $total }, it is next on the list, and it fits.
status-behind = never reached
lost-behind = The count stopped before it, at { $project }, which did not fit
stopped-at = The count stops at { $project }: it needs { $cost }, with { $left } left.

## Rules side by side

side-heading = Rules side by side
side-about = Tick the rules to compare. Your other options stay, but no rule falls back on “most votes win”.
side-tally = A ✓ marks a winner. The rules disagree on { $differing } and agree on { $alike }.{ $never ->
        [0] {""}
        [one] {" "}The one that no rule picks is left out.
       *[other] {" "}The { $never } that no rule picks are left out.
    }
side-stages = Watch two of them in step
side-stage = { $place ->
        [1] First rule
       *[other] Second rule
    }

## Where another rule does much better

advice-unspent = This count leaves { $left } of { $budget } unused. “{ $rule }” would leave { $less }.
advice-left-out = “{ $counted }” leaves { $nothing } of { $voters } voters with nothing they chose. Under “{ $rule }” that would be { $other }.
advice-take = Count by “{ $rule }”
advice-taken = This count is now by “{ $rule }”, which makes other promises. “Is it fair to every group?” below says which.
advice-undo = Back to the rule before

## How close was it?

closeness-heading = How close was it?
closeness-about = Would a few missing voters have changed it? We count again many times, with 1% and with 5% of the ballots left out at random.
closeness-ask = Find out how close
closeness-again = Draw other ballots
closeness-working = Counting again, with some ballots left out…
closeness-found = { $changing ->
        [0] Not close: every recount picks the same.
        [one] Some recounts change the result for the one below.
       *[other] Some recounts change the result for the { $changing } below.
    }
closeness-how = Each figure is the part of { $recounts } recounts that pick it.
closeness-all = With all ballots
closeness-without = Without { $part } (−{ $ballots })
closeness-without-one = Without 1 ballot
closeness-steady = The same in every recount ({ $count })
closeness-seed = Draw number { $seed }. The same draw always leaves out the same ballots, and at least one.
closeness-one-voter = With one voter, no ballot can be left out.
advice-own-rule = { $rule }, with the share raised until nothing more fits
