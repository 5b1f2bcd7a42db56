# A real vote: what happened, and what would have. $of is "seats" or "money".
# Messages named official-… state facts, in the past tense. Those named would-… are about a simulation,
# and must never read as facts: keep the conditional mood, or the word for "simulation".

## The official result

official-happened = What really happened
official-winners = Official winners
official-comment = A comment in the file
official-result = { $of ->
        [seats] { $winners ->
            [0] Nobody was elected
            [one] 1 candidate was elected
           *[other] { $winners } candidates were elected
        }, for { $budget }.
       *[money] { $winners ->
            [0] No project was funded.
            [one] 1 project was funded, for { $spent } of the { $budget } budget.
           *[other] { $winners } projects were funded, for { $spent } of the { $budget } budget.
        }
    }
official-otherwise = { $count ->
        [one] 1 more was
       *[other] { $count } more were
    } funded another way.
official-rule = { $method ->
       *[unknown] The file does not say which rule the organisers used.
        [votes] The organisers went by most votes, skipping what no longer fitted.
        [no-skip] The organisers went by most votes, and stopped at the first that did not fit.
        [threshold] The organisers went by most votes, and required a minimum of votes.
        [exclusive] The organisers went by most votes, skipping what clashed with an earlier winner.
        [custom] The organisers went by most votes, with further rules of their own.
        [shares] The organisers used the Method of Equal Shares.
        [unfamiliar] The organisers used the rule “{ $name }”.
    }
official-fate = { $wins ->
        [yes] {""}
       *[no] not{" "}
    }{ $of ->
        [seats] elected
       *[money] funded
    }
official-project = { $of ->
        [seats] { $wins ->
            [yes] Elected.
           *[no] Not elected.
        }
       *[money] { $wins ->
            [yes] It was funded.
           *[no] It was not funded.
        }
    }
official-project-otherwise = It was funded another way.
official-receipt-one = Your one choice was { $wins ->
        [yes] funded.
       *[no] not funded.
    }
official-receipt-all = { $chosen ->
        [2] Both
       *[other] All { $chosen }
    } of your choices were funded.
official-receipt = { $won ->
        [0] None of your { $chosen } choices was funded.
        [one] 1 of your { $chosen } choices was funded.
       *[other] { $won } of your { $chosen } choices were funded.
    }
official-part = Your part of the spending
official-equal-part = An equal part of the budget
official-part-about = Your part of a winner is its cost, split over the votes or points that it got. Nobody was charged this.
official-figure = In the official result: { $figure }.

## Marking a simulation

simulation = Simulation
simulation-of = Simulation: { $text }
simulation-beside = This is not the official result.
simulation-unrecorded = The official result is not in the file.
simulation-recorded-in-part = The official result is not in every pot’s file.
simulation-changed = This is a changed copy of a real vote.
simulation-about = The same ballots, counted again here. This count decided nothing, and no money was paid.
simulation-see = See the simulation
credit-only = Only “{ $name }” really happened. Any other count is a simulation.
credit-source = Source: { $source }

## A simulation's results

would-result = { $of ->
        [seats] { $winners ->
            [0] Nobody
            [one] 1 candidate
           *[other] { $winners } candidates
        } would have been elected, for { $budget }.
       *[money] { $winners ->
            [0] No project would have been funded.
            [one] 1 project would have been funded, for { $spent } of the { $budget } budget.
           *[other] { $winners } projects would have been funded, for { $spent } of the { $budget } budget.
        }
    }
would-same = They would have been exactly the official winners.
would-by-rule = That is by the rule “{ $rule }”.
would-overlap = Of the { $official } in the official result, { $shared ->
        [0] none
       *[other] { $shared }
    } would have won here too.
would-winners = Would have won
would-losers = Would have lost
would-fate = { $wins ->
        [yes] would have won
       *[no] would have lost
    }
would-ask = Press a name to see why it would have won or lost.
would-with = Would have won with: { $how }
cli-would-paid-from = Would win with
would-watch = Watch the simulation
would-other-rules = A count by any other rules is a simulation.
would-be-right = The simulation’s arithmetic is right.
would-check-about = This checks the recount made here. It says nothing about the official result.

## A simulation on the stage

would-round = Would have won round { $round }
would-round-heading = Round { $round } of { $rounds }. Would have won: { $project }
would-ending = Simulation: { $count ->
        [0] none
       *[other] { $count }
    } would have won
would-left-out = { $voters ->
        [0] Every voter would have got something they voted for.
        [one] 1 voter would have got nothing they voted for.
       *[other] { $voters } voters would have got nothing they voted for.
    }
would-surprise = Why would { $winner } have won with { $few }, and not { $losers } with { $many }?
would-guess-ask = Who would win round { $round }?
would-guess-tied = Very close! { $guess } is just as good, but { $winner } would win the tie.

## A simulated receipt

would-receipt-one = Your one choice would have { $wins ->
        [yes] won.
       *[no] lost.
    }
would-receipt-all = { $chosen ->
        [2] Both
       *[other] All { $chosen }
    } of your choices would have won.
would-receipt = { $won ->
        [0] None
       *[other] { $won }
    } of your { $chosen } choices would have won.
would-receipt-paid = Your account would have paid
would-receipt-more = An account can pay more than an equal part, because other people never use all of theirs.
would-receipt-lost = Your choices that would have lost

## A project in a simulation

would-project-won = It would have won, in round { $round } of { $rounds }.
would-project-lost = It would have lost.
would-project-why = Why, in the simulation?
would-payers = Who would have paid?
would-elsewhere = Under “{ $source }” it would have { $wins ->
        [yes] won.
       *[no] lost.
    }
would-no-room = Others would have come first. After round { $round }, only { $left } would have been left, and it needed { $cost }.
would-never = Too few backed it. Its supporters would have had { $held }, and it needed { $cost }.
would-fall = Its supporters would have spent their shares on other choices. Of their { $held }, only { $left } would have been left after round { $round }, and it needed { $cost }.

## Changing and comparing simulations

would-what-if-about = Try a change on a copy of the election. It is compared with “{ $name }”, which is not what really happened.
would-same-rules = As in the simulation
would-unchanged = Simulation, unchanged
would-came = Would win only with your change
would-went = Would win only without your change
would-fair-nothing = { $ours } of voters would have got nothing they chose. By most votes, { $greedy } would.
would-fair-winners = On average, a voter would have got { $ours } of their choices. By most votes, { $greedy }.
would-fair-money = On average, a voter’s winners would have cost { $ours } together. By most votes, { $greedy }.
would-fair-better = “{ $rule }” would do better
would-class = { $wins ->
        [yes] Chosen in both
       *[no] Chosen in neither
    }
would-class-only = Only in “{ $name }”

## What a simulation would have made of one project, and of one account

would-rescue-cost = It would have won at a cost of { $wins }, in place of { $cost }. At { $loses } it would have lost.
would-rescue-no-cost = It would have lost at every lower cost that we tried.
would-rescue-no-voters = Our search found no number of extra voters with which it would have won.
would-rescue-voters = It would have won with { $wins ->
        [one] 1 more voter
       *[other] { $wins } more voters
    } for { $alone ->
       *[yes] it alone
        [no] it
    }{ $kind ->
        [score] , with { $points } as its score
       *[approval] {""}
    }.{ $loses ->
        [0] {""}
       *[other] {" "}With { $loses } more it would have lost.
    }
would-others = { $others ->
        [0] Nobody else would have paid.
        [one] 1 other voter would have paid.
       *[other] { $others } other voters would have paid.
    }
would-pay = { $why ->
       *[in-full] {""}
        [empty] You would have had nothing left.
        [ran-out] You would have been asked for { $figure }, but would have run out and paid less.
        [excused] Each payer would have given { $figure }. With less, you would have paid nothing.
        [ranked-higher] You ranked it high, so you would have paid first, with all you had.
        [ranked-lower] Those who ranked it higher would have paid for all of it.
        [offered] You would have paid { $figure } of your offer.
        [topped-up] Its supporters would have paid all they had.
        [purse] No account would have paid for it.
    }
would-filled = It would have been added to use up what was left.
would-left = { $of ->
        [seats] { $unspent } would have stayed empty.
       *[money] { $unspent } of the budget would have stayed unspent.
    }
would-left-filled = What no account used would have paid for { $winners ->
        [one] 1 more winner
       *[other] { $winners } more winners
    }, with { $amount }.
would-raised = Many people’s choices would have lost, and their money would have lain idle. So the share would have been raised, to { $share }. Only { $budget } could have been spent in all.

## A project’s page and a receipt, in a simulation

would-project-led = In that round, none of those still in the running would have done better.
would-payers-each = { $voters ->
        [one] 1 voter would have paid { $price }
       *[other] { $voters } voters would have paid { $price } each
    }
would-payers-range = { $voters } voters would have paid from { $least } to { $most }
would-payers-ran-out = That would have emptied their accounts.
would-payers-nothing = { $voters ->
        [one] 1 supporter
       *[other] { $voters } supporters
    } would have paid nothing
would-no-leftover = What was left over at its turn would not have been enough.
would-trail-heading = What its supporters would have paid for
would-trail-start = They would have begun with
would-trail-later = What they would have paid for after that
would-project-filled = It would not have won by its supporters’ own shares, but only afterwards, from what was left over.
would-project-tied = A tie would have been broken in its favour.
would-purse = { $of ->
        [seats] No voter would have paid
       *[money] The common purse would have paid
    }
would-left-heading = What would have become of the rest?
would-lost-short = Its supporters would have had only { $held }{ $round ->
        [0] {""}
       *[other] {" "}left after round { $round }
    }
