## The front door and the menu

door-label = Where to start
door-towns-about = Wieliczka and Świecie in Poland, and Assen in the Netherlands, have spent real money this way.
door-towns = Three real towns
door-example-open = Open this example, and try other rules
door-example = How it works, in a town of 100 voters
door-continue = Go on with “{ $title }”
door-winners = { $rule }: { $red } red, { $blue } blue
door-voters = { $red } want red projects, { $blue } want blue
door-lead = In most participatory budgets, they can. The Method of Equal Shares gives every voter a part.
door-heading = Should 51% of voters get all the money?
door-title = The Method of Equal Shares
door-cities = Find my city
door-own = Run a vote
door-lesson = The lesson, step by step
menu-teach = Learn and teach
menu-own = Your own vote
menu-real = Real votes
import-or-type = No file? Type in the projects and the ballots.
site-description = Count a vote by the Method of Equal Shares, and watch each voter’s money being spent.

## Finding a vote

cities-about = See what a real vote funded, and where your own money went.
cities-search = Search by city, district or year
cities-count = { $count ->
        [0] No election has that name.
        [one] 1 election
       *[other] { $count } elections
    }
cities-empty = No city’s vote is published on this site.
cities-unknown = That city is not on this site.
cities-equal-shares = Towns that used equal shares
cities-by-country = By country
cities-all-years = All years
cities-whole-set = The whole data set
cities-back = ← All cities
cities-missing = My city is not here
cities-elsewhere = If your city has published its ballots, save the file and open it here. For a vote with several pots, choose all its files at once. They stay on your device.
library-failed = The list of cities could not be fetched. Check your connection.
published-failed = This vote could not be fetched. Check your connection, and try again.
published-missing = This site has no vote of that name. The address may be mistyped, or the vote may have been taken off.

## A vote’s entry

library-rule = { $method ->
       *[unknown] The deciding rule is not recorded.
        [votes] Decided by most votes.
        [no-skip] Decided by most votes, with no skipping.
        [threshold] Decided by most votes, with a minimum.
        [exclusive] Decided by most votes, with no clashing winners.
        [custom] Decided by most votes, with local rules.
        [shares] Decided by equal shares.
        [unfamiliar] Decided by the rule “{ $name }”.
    }
library-counted-here = Counted here. It names no other result.
library-pots = { $pots } pots
library-views = Other files of the same vote ({ $count })
library-incomplete = incomplete
library-incomplete-about = A vote marked incomplete seems to lack a pot, so it cannot be told how many people got nothing.
library-all = All published votes
library-others = Other elections
library-research = Research data
library-research-tag = research
library-research-about = These are experiments, or ballots that researchers collected. They are not a city’s own record of a vote.
library-bars = Each bar is the part of the voters left with nothing that they voted for.
library-official-shares = Official result: equal shares
library-figure = { $name }. Voters with nothing: { $part }.
library-method = A simulation counts the same ballots again, each pot on its own, with this app’s default rules. It leaves out a city’s own limits, and people might have voted otherwise under another rule.
library-credit = Data from Pabulib, in a copy dated { $date }. See Faliszewski et al., “Participatory Budgeting: Data, Tools, and Analysis”, IJCAI 2023.
library-page-title = { $vote }: participatory budget
share-page = The vote’s own page
share-page-about = The vote’s own page. Messengers show it with a title and a preview.
share-page-copy = Copy this address

## All votes at once

overview-link = Compare all votes at once
overview-heading = Would equal shares leave fewer people with nothing?
overview-votes = { $votes ->
        [one] One vote has an official result by another rule.
       *[other] { $votes } votes have an official result by another rule.
    } Equal shares would have left fewer people with nothing in { $fewer }, and more in { $more }.
overview-files = A single pot can differ from its whole vote. Of their { $files } files, each taken alone, it would have left fewer with nothing in { $fewer }, and more in { $more }.
overview-files-country = Files with more, from { $country }: { $count }.
overview-why = Equal shares does not promise that fewer people get nothing. A project that takes most of a pot can win by most votes and please many, yet cost more than its supporters’ shares. The money then goes to smaller projects, which fewer people may have chosen.
overview-none = No vote on this site has an official result by another rule, so there is none to set equal shares against.
overview-more = More would have got nothing
overview-fewer = Fewer would have got nothing
overview-same = Just as many would have got nothing
overview-unrecorded = No official result in the files: two simulations
overview-chart = Voters with nothing. Each dot is one vote, and the lists below have its figures.
overview-chart-more = More with nothing
overview-chart-fewer = Fewer with nothing
overview-csv-votes = Every vote, as CSV
overview-csv-files = Every file, as CSV
