# $of is "seats" or "money". $kind is "approval", "score" or "ranked".

## Names and small phrases

bare-name = { $of ->
        [seats] Candidate
       *[money] Project
    } { $label }
quoted = “{ $text }”
voters = { $count ->
        [one] 1 voter
       *[other] { $count } voters
    }
total = { $total } { $kind ->
       *[approval] { $count ->
            [one] vote
           *[other] votes
        }
        [score] { $count ->
            [one] point
           *[other] points
        }
        [ranked] { $count ->
            [one] rank point
           *[other] rank points
        }
    }
choice = { $position ->
        [1] 1st choice
        [2] 2nd choice
        [3] 3rd choice
       *[other] choice { $position }
    }
left = { $amount } left
amount-each = { $amount } each
left-each = { $amount } left each
unused = { $amount } unused
unused-each = { $amount } unused each
short-by = { $amount } short
purse-left = { $amount } left { $of ->
        [seats] to fill
       *[money] in the common purse
    }
axis-voters = { $voters ->
        [one] 1 voter
       *[other] { $voters } voters, side by side
    }
axis-mixed = { $voters } voters, about { $each } to a column
axis-base-share = Equal split: { $share }
axis-raised-share = Raised to { $share }
axis-spared = Nothing if most votes won

## A project's row

heading-price = { $of ->
        [seats] { $kind ->
           *[approval] Power per supporter
            [score] Power per point
            [ranked] The last to join in
        }
       *[money] { $kind ->
           *[approval] Price per supporter
            [score] Price per point
            [ranked] The last to join in
        }
    }
heading-supporters = { $kind ->
       *[approval] Who voted for it
        [score] Who gave it points
        [ranked] Who ranked it
    }
heading-search = Counting { $position ->
        [1] 1st choices only
        [2] 1st and 2nd choices
       *[other] the top { $position } choices
    }
heading-strength = { $kind ->
        [score] Points count
       *[approval] Votes count
    } as
heading-offer = Supporters offer
heading-outcome = How it ended
heading-top-up = Top-up needed
heading-fits = { $of ->
        [seats] Is a seat free?
       *[money] Does it fit?
    }
status-filling = { $paid } of { $cost }
status-up-to = up to { $price }
status-round = round { $round }
status-funded = { $how } · round { $round }
status-topped-up = topped up
status-offered = from offers
status-ranked = { $position ->
        [1] 1st
        [2] 2nd
        [3] 3rd
       *[other] place-{ $position }
    } choices pay { $price }
status-short = has { $held } of { $cost }
status-in-reach = in reach, but behind
status-out = { $round ->
        [0] never in reach
       *[other] out after round { $round }
    }
status-fits = { $of ->
        [seats] yes
       *[money] fits
    }
status-too-dear = { $of ->
        [seats] no seat left
       *[money] does not fit
    }
status-withdrawn = withdrawn
status-over-budget = over the whole budget
status-under-minimum = too few votes
status-no-votes = no votes

## The first scene

split-heading = Every voter gets { $of ->
        [seats] a voting power of { $share }
       *[money] { $share } to spend
    }
split = { $of ->
        [seats] There { $voters ->
            [one] is 1 voter
           *[other] are { $voters } voters
        } for { $budget }, which makes { $share } of a seat each.
       *[money] { $voters ->
            [one] The only voter gets the whole { $budget } budget.
           *[other] The { $budget } budget is split equally among { $voters } voters: { $share } each.
        }
    }
split-how = { $kind ->
        [ranked] First choices are tried first. If none can be paid for, second choices join in, then third.
       *[other] { $of ->
            [seats] A seat takes a voting power of 1, which a candidate’s supporters must find together.
           *[money] A project can win only if the people who voted for it can pay for it together.
        }
    }{ $kind ->
        [score] {" "}The more points you give, the more you pay.
       *[other] {""}
    }
split-offers = Each voter offers their favourite all they have, and others less. { $of ->
        [seats] The candidate with the best offer wins.
       *[money] The project with the best offer wins.
    }
split-heading-raised = Every voter may { $of ->
        [seats] use a voting power of
       *[money] spend up to
    } { $share }
split-raised-anyway = These rules raise everyone’s share as far as it can go, which is { $share }.
split-limit = { $of ->
        [seats] The winners must still fit in { $budget }.
       *[money] Nobody adds money: the winners must still fit in { $budget }.
    }
split-raised = But not everyone gets to use theirs, so that would { $of ->
        [seats] fill only { $spent }.
       *[money] buy only { $spent } of projects.
    } So everyone’s share is raised to { $share }.
greedy-opening = There are no accounts under this rule. { $of ->
        [seats] The candidates with the most votes take the { $budget }.
       *[money] Go down the list by votes, and pay for each project that still fits in the { $budget } budget.
    }

## A round

round-heading = Round { $round } of { $rounds }: { $project } is { $of ->
        [seats] elected
       *[money] funded
    }
round-heading-long = Round { $round } of { $rounds }. { $of ->
        [seats] Elected
       *[money] Funded
    }: { $project }
round-heading-leftover = Round { $round } of { $rounds }: { $project } { $of ->
        [seats] takes a leftover seat
       *[money] is funded with leftover money
    }
accounts-done = { $of ->
        [seats] No candidate’s supporters have enough power now, with { $left } to fill.
       *[money] No project’s supporters can pay now, but { $left } is unspent.
    }
wins-free = It has a vote and costs nothing, so nobody has to pay.
caption-left = That leaves { $left }, { $why ->
        [too-little] which is too little for anything still in the running.
        [unaffordable] because no loser’s supporters have enough to pay for it.
        [uneven] because no loser’s cost splits into equal parts that its supporters can pay.
        [all-funded] because nothing else is on the list.
        [stopped] because the next on the list does not fit, and this rule skips none.
       *[no-loser] because these rules let nothing else win.
    }
caption-leftover = { $of ->
        [seats] This takes { $cost } that was left empty
       *[money] Leftover money pays its { $cost }
    }
caption-purse = { $of ->
        [seats] This takes { $cost }
       *[money] The common purse pays its { $cost }
    }
caption-helped = { $of ->
        [seats] Its supporters are let off { $rest }
       *[money] The common purse adds { $rest } to what its supporters pay
    }
caption-topped-up = Every account is topped up, and { $who } then { $payers ->
        [one] pays { $cost }
       *[other] pay { $cost } together
    }
caption-together = { $payers ->
        [one] { $who } pays { $cost }
       *[other] { $who } pay { $cost } together
    }
caption-pays = { $payers ->
        [one] { $who } pays
       *[other] { $who } pay
    } { $is_even ->
        [yes] { $price }
       *[no] up to { $price }
    }{ $kind ->
        [score] {" "}a point
       *[approval] { $payers ->
            [one] {""}
           *[other] {" "}each
        } 
    }
caption-ranked = { $pays }, { $position ->
        [1] and first choices alone are enough.
       *[other] once everyone’s top { $position } choices count.
    }
caption-rival = { $pays }; { $rival } has more support, but is out of reach.
caption-round = { $pays }{ $why ->
        [price] , and no rival asks less.
        [short] ; more popular rivals’ supporters have too little left.
        [out-of-reach] ; those with more support are out of reach.
        [offer] , and no rival has a better offer.
        [top-up] , as the first to hold enough.
        [value] ; it has the most support for its cost.
       *[support] , and no rival still in the running has more support.
    }
caption-raised = Many people’s choices will lose, so their { $of ->
        [seats] power would lie idle: everyone may therefore use
       *[money] money would lie idle: everyone may therefore spend
    } up to { $share }, not { $base }.
caption-phragmen = All accounts grow at the same pace, and the first supporters to hold enough spend it on their choice.
caption-no-skip = There are no accounts under this rule: it goes down the list by votes, and stops at the first that does not fit.
caption-greedy = There are no accounts under this rule: it goes down the list by votes, and takes all that still fits.
wins-price = { $of ->
        [seats] This seat asks the least voting power { $kind ->
            [score] per point.
           *[approval] from each supporter.
        }
       *[money] It has the lowest price { $kind ->
            [score] per point.
           *[approval] per supporter.
        }
    }
wins-full-strength = It leads with { $votes }.
wins-part-strength = It leads, though its { $votes } count as only { $strength }: a supporter who is short of money counts for less.
wins-first-choice = First choices alone can pay, and this one asks the least of each.
wins-later-choice = { $before ->
        [1] First choices alone can pay for nothing, so second choices join in.
        [2] First and second choices can pay for nothing, so third choices join in.
       *[other] The top { $before } choices can pay for nothing, so the search widens to the top { $position }.
    } This one then asks the least.
wins-offer = Its supporters offer { $offer }, the best offer{ $per_cost ->
        [yes] {" "}for its cost.
       *[no] .
    }
wins-top-up = { $none ->
        [yes] Its supporters already hold just enough, so no account needs to grow.
       *[no] All accounts grow at the same pace. After { $credit } each, its supporters are the first with enough.
    }
wins-unwanted = It has no votes, but nothing with a vote still fits.
wins-value = With { $total }, it has the most for its cost among those that fit.
wins-total = With { $total }, it leads those { $of ->
        [seats] who are still running.
       *[money] that still fit.
    }
wins-tie = It ties with { $rivals ->
        [one] 1 other
       *[other] { $rivals } others
    }, and goes first because { $reason }.

pays-evenly = { $supporters ->
        [one] Its one supporter pays { $price }
       *[other] Its { $supporters } supporters pay { $price }
    }{ $kind ->
        [score] {" "}for each point they gave it.
       *[approval] { $supporters ->
            [one] .
           *[other] {" "}each.
        }
    }
pays-short = An even split would be { $even } { $kind ->
        [score] a point
       *[approval] each
    }, but { $short } of its { $supporters } supporters { $short ->
        [one] runs short.
       *[other] run short.
    }
pays-shorter = The rest must then give more, so { $more ->
        [one] 1 more runs short.
       *[other] { $more } more run short.
    }
pays-more = { $full ->
        [one] The other one makes
       *[other] The other { $full } make
    } up for it, at { $price }{ $kind ->
        [score] {" "}a point.
       *[approval] { $full ->
            [one] .
           *[other] {" "}each.
        }
    }
pays-keener = { $voters ->
        [one] 1 voter who ranked it higher pays
       *[other] { $voters } who ranked it higher pay
    } first, with all they have.
pays-at-position = { $voters ->
        [one] 1 voter
       *[other] { $voters } voters
    } who ranked it { $position ->
        [1] first
        [2] second
        [3] third
       *[other] in place { $position }
    } { $voters ->
        [one] pays { $price }.
       *[other] pay { $price } each.
    }
pays-less = { $voters ->
        [one] 1 more has less than that, and pays it all.
       *[other] { $voters } more have less than that, and pay it all.
    }
pays-everything = { $supporters ->
        [one] Its one supporter pays
       *[other] Its { $supporters } supporters pay
    } all they hold.
pays-offers-and-purse = The offers are paid in full, and the missing { $rest } { $of ->
        [seats] is waived.
       *[money] comes from the common purse.
    }
pays-offers-exactly = That is just enough, so each pays their whole offer.
pays-part-of-offers = Only { $cost } is needed, so each pays { $percent }% of their offer.
pays-budget = { $of ->
        [seats] It takes { $cost }.
       *[money] The common purse pays its { $cost }.
    }
pays-leftover = { $of ->
        [seats] It takes { $cost }, and no account pays.
       *[money] The common purse pays its { $cost }; no account does.
    }

leaves = That leaves { $left }.
emptied = { $who ->
        [all] They have
       *[some] { $voters ->
            [one] 1 of them has
           *[other] { $voters } of them have
        }
    } now spent their whole { $share }.
dropped = { $projects } { $count ->
        [one] drops out: its supporters have
       *[other] drop out: their supporters have
    } too little left.

## The last scene

ending-heading = Result: { $of ->
        [seats] { $count ->
            [0] nobody is elected
            [one] 1 candidate is elected
           *[other] { $count } candidates are elected
        }
       *[money] { $count ->
            [0] no project is funded
            [one] 1 project is funded
           *[other] { $count } projects are funded
        }
    }
ending-heading-named = Result: { $winners } { $count ->
        [one] is
       *[other] are
    } { $of ->
        [seats] elected
       *[money] funded
    }
surprise = Why does { $winner } win with { $few }, while { $losers } { $count ->
        [one] loses
       *[other] lose
    } with { $many }?
surprise-spent = { $count ->
        [one] The loser’s
       *[other] The losers’
    } { $voters ->
        [one] supporter
       *[other] { $voters } supporters
    } had helped to { $of ->
        [seats] elect { $winners }, which left too little power for another seat: { $held }, where it takes { $cost }.
       *[money] buy { $winners }, which left only { $held } of the { $cost } needed.
    }
earlier-winners = { $count ->
        [one] another winner
       *[other] { $count } other winners
    }
surprise-kept = The winner’s { $voters ->
        [one] supporter
       *[other] { $voters } supporters
    } still held { $held }, and { $of ->
        [seats] a seat takes
       *[money] it cost
    } { $cost }.
spared = If most votes won, { $there ->
        [one] 1 voter
       *[other] { $there } voters
    } would get nothing; here { $here ->
        [0] everyone gets something.
        [one] only 1 does.
       *[other] only { $here } do.
    }
unspent = The { $left } left is enough for { $project }, but its supporters hold only { $held }. That is why most rules raise the share.
stops-too-little = The count stops with { $left } left, too little for anything still in the running.
stops-unaffordable = The count stops with { $left } left, since no supporters can pay for anything more.
stops-next = A share of { $share } would take { $spent }, which is too much.
left-out = { $voters ->
        [0] Every voter got something they voted for.
        [one] 1 voter got nothing they voted for.
       *[other] { $voters } voters got nothing they voted for.
    }
favourite-short = None has more support than { $project }, but its supporters held too little to pay for it.

## Show the maths

maths-greedy = Sort by total, highest first. Take each one that needs at most what is left.
maths-share = share = { $of ->
        [seats] seats
       *[money] budget
    } ÷ voters = { $budget } ÷ { $voters } = { $share }
maths-raised = The whole count is run again at each multiple of { $step } above that. The count shown here is the one at { $share }.
maths-left = { $budget } − { $spent } = { $left } left
maths-left-raised = The accounts were raised, so what they still hold is more than what is really left.
maths-cap = In general, x is the least amount for which the supporters’ payments, { $kind ->
        [score] min(balance, x × points),
       *[approval] min(balance, x),
    } add up to { $cost }.
maths-cap-ranked = Voters who rank it above place { $position } pay their whole balance. Those at place { $position } pay min(balance, x), with the least x that covers the rest.
maths-even = x = { $cost } ÷ { $total } = { $price }
maths-uneven = x = ({ $cost } − { $others } from those who pay all they have) ÷ { $full } = { $price }
maths-strength = strength = cost ÷ x = { $cost } ÷ { $price } = { $strength }. The highest strength wins.
maths-offer = Each supporter offers min(balance, share × points ÷ the most points on any ballot).
maths-factor = part paid = min(1, { $cost } ÷ { $offer }) = { $factor }
maths-top-up = top-up = ({ $cost } − { $held } held) ÷ { $supporters } = { $credit }
maths-exact = Only what is shown is rounded: the count uses { $fraction }.

## Following a voter or a project

ballot = Voted for { $projects }.
ballot-blank = A blank ballot.
statement-voter = { $voters ->
        [one] One voter
       *[other] Each of these { $voters } voters
    }
statement-average = Their average account.
statement-supporters = It needs { $cost }. { $voters ->
        [0] Nobody voted for it.
        [one] Its one supporter:
       *[other] Its { $voters } supporters together:
    }
statement-support = It needs { $cost }. Supporters: { $voters }.
statement-untracked = The picture does not follow their money. To see more, open the project in the results.
statement-dropped = Out after round { $round }, with only { $held } left.
statement-funded = Won round { $round }: { $how }.
statement-payers = { $voters ->
        [one] 1 supporter paid
       *[other] { $voters } supporters paid
    }
statement-purse = { $of ->
        [seats] No voter paid
       *[money] The common purse paid
    }
statement-start = At the start
statement-credited = Top-ups
statement-others = { $count } others
statement-left = Left now

## Guessing a round's winner. $measure heads the figures, such as "Price per supporter".

guess-ask = Who wins round { $round }?
guess-right = Right, it is { $winner }. { $measure }: { $theirs }, the best of all.
guess-short = Not { $guess }: its supporters hold only { $held } of the { $cost } needed. It is { $winner }.
guess-tied = Very close! { $guess } is just as good, but { $winner } wins the tie.
guess-beaten = Not quite. { $measure }: { $ours } for { $guess }, but { $theirs } for { $winner }.
guess-wrong = Not quite. It is { $winner }.
caption-payers = { $is_all ->
        [yes] { $payers ->
            [one] 1 supporter
           *[other] { $payers } supporters
        }
       *[no] { $payers } of its supporters
    }
guess-later = Not quite. Earlier choices come before a lower price: { $winner } is affordable by choice { $position }, and { $guess } only by choice { $later }.
