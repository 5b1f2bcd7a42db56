# The dialog of rules. $of is "seats" or "money".

rules-heading = The rules of the count
rules-about = Each voter’s part of the whole is their share. Some never get to use theirs, so the count is often run again with a higher share. The rules below differ mostly in that.
rules-single = Single options
rules-done = Done
rules-dropped = “{ $option }” was not finished, so the rules do not have it.
rules-replaced = This replaced the options that you had set.
rules-put-back = Put them back
exclusive-alone = A group needs two members. Choose another, or take this one out.

## Presets

preset-none = { $rule }, other options
with-regulation = { $rules }, with a regulation
preset-name = { $preset ->
       *[recommended] Equal shares, as recommended
        [cities] Equal shares, as in Świecie and Assen
        [cities-compared] Equal shares, as in Wieliczka
        [bare] Equal shares, the bare method
        [committee] Equal shares, topped up
        [greedy] Most votes win
    }
preset-about = { $preset ->
       *[recommended] Every voter gets an equal part, and a winner’s own supporters pay for it.
        [cities] As two towns did: raises the share until one more step would be too much. What is left stays unused.
        [cities-compared] As this Polish town did: the same, but “most votes win” is adopted if more voters would do better under it.
        [bare] An equal split and nothing more. { $of ->
            [seats] Seats may stay empty.
           *[money] Much of the budget may stay unspent.
        }
        [committee] No raised share. When nobody can pay, all accounts grow until someone can. Often used for committees.
        [greedy] It goes down the list by votes and takes all that fits, as most cities do.
    }

## Single options

option-idle = This has no effect with the other choices here.
rule-label = Method
rule-name = { $rule ->
       *[equal-shares] Equal shares
        [greedy] Most votes win
        [spent-score] Spent score
        [bounded-overspending] Bounded overspending
        [exact-shares] Exact shares
        [phragmen] Phragmén
        [greedy-no-skip] Most votes, no skipping
    }
rule-about = { $rule ->
       *[equal-shares] A winner’s supporters pay for it from their own accounts.
        [greedy] The most votes win, however much those voters have won already.
        [spent-score] Voters offer part of their accounts, and the best offer wins. { $of ->
            [seats] It need not reach a whole seat.
           *[money] The common purse covers any gap.
        }
        [bounded-overspending] As equal shares, but supporters who are a little short may still buy, at a worse price. The common purse covers the gap.
        [exact-shares] All who pay for a winner pay exactly the same. A supporter who cannot pays nothing.
        [phragmen] Accounts start empty and grow at one pace. The first supporters to hold a cost spend all they have on it.
        [greedy-no-skip] Goes down the list by votes, and stops at the first that does not fit.
    }
utility-label = What a win is worth
utility-name = { $utility ->
       *[cost] More if it costs more
        [points] The same, whatever it costs
    }
utility-about = { $utility ->
       *[cost] The project with the most support goes first, cheap or dear.
        [points] The project with the lowest price per vote goes first, which favours cheap ones.
    }
raise-label = Raise the share
raise-name = { $raise ->
       *[exhaustive] Until nothing more fits
        [overspend] Until one more step is too much
        [add1] One unit at a time, as the towns do
        [highest] To the highest that fits
        [none] Never
    }
raise-about = { $raise ->
       *[exhaustive] Counts again with a higher share, until no loser fits in what is left or one more step would be too much.
        [overspend] Counts again with a higher share, and stops just before the winners would { $of ->
            [seats] outnumber the seats.
           *[money] cost more than the budget.
        }
        [add1] Adds one step to the equal part, again and again, and stops just before that would be too much.
        [highest] Looks beyond shares that are too much, since a still higher one may fit again.
        [none] Each voter gets an equal part, and no more.
    }
step-label = Step
step-automatic = automatic
step-about = How much the share rises each time. A larger step is quicker, but can change the winners.
fill-label = Use what is left
fill-name = { $fill ->
       *[utilitarian] By support
        [spent-score] By spent score
        [phragmen] By topping up accounts (Phragmén)
        [none] Leave it
    }
fill-about = { $fill ->
       *[utilitarian] Goes down the losers by { $per_cost ->
            [yes] votes for their cost,
           *[no] votes,
        } and adds each that still fits. No account pays.
        [spent-score] Voters offer what they still hold, and the best offer wins even if it falls short.
        [phragmen] All accounts grow at the same pace, until some loser’s supporters have enough.
        [none] { $of ->
            [seats] Seats that nobody can pay for stay empty.
           *[money] Money that no project’s supporters can use stays unspent.
        }
    }
compare-label = Compare with “most votes win”
compare-about = If more voters get more of their choices from “most votes win”, its result is adopted.
ties-label = { $place ->
        [1] A tie goes to
        [2] If still tied
       *[other] And last
    }
tie-name = { $step ->
       *[cost] The cheaper
        [votes] The one with more votes
        [order] The one listed first
        [lot] The winner of a draw
    }
ties-about = Settles a round in which two are exactly as good. A draw with the same seed always comes out the same, so anyone can repeat it.
seed-label = Seed of the draw
seed-unusable = It must have some text, and no comma.
minimum-label = Minimum of votes
minimum-none = none
minimum-about = Nothing with fewer votes or points than this can win.
