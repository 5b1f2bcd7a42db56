# A vote with several pots, on the page. A pot is one budget with its own ballots, such as a district's.

## Opening

refused-files = These { $count } files could not be opened as one vote.
pots-table = It is a table, or of a kind that needs a preview. Open it alone, save it from “Share” as a .pb file, and then open all the pots together.
answer-join = { $join ->
       *[ids] The same id is the same person
        [none] Every ballot is a different person
        [unknown] I do not know: show each pot on its own
    }
progress-pot = Pot { $pot } of { $pots }
progress-comparing = Counting the vote in the other ways…
brief-unfinished = This was printed before the other ways of counting had been worked out.
brief-check-about = This checks the count pot by pot, and none of the other ways of counting.
mine-vote-facts = Pots: { $pots } · Ballots: { $ballots } · Projects: { $projects }

## The part in view

scope-label = Showing
scope-whole = All { $pots } pots, each on its own
scope-merged = All pots merged
scope-by-district = All pots merged, by district
scope-pot = Pot: { $pot }
method-by-pot = { $rule }, pot by pot
method-merged = { $rule }, merged
method-utility = { $rule } ({ $utility ->
       *[cost] by cost
        [points] by points
    })
home-several = Several districts
home-none = No district

## Results

pot-city-wide = Whole city
pot-heading = Pot
pot-budget = Budget
pot-winners = { $winners } of { $projects }
pots-listed = The { $pots } pots, one by one
pot-one-of = This is one of { $pots } pots. Its voters may have voted in others too.
pot-see-all = See the whole vote
vote-nothing = { $nothing } of { $voters } people ({ $part }) got nothing they voted for.
vote-incomplete = A pot of this vote seems to be missing, and these figures leave it out.
would-vote-nothing = { $nothing } of { $voters } people ({ $part }) would have got nothing they voted for.

## A resident’s ballots and receipt

pot-which-district = Which district did you vote in?
pot-no-district = None: only city-wide
pot-elsewhere = This pot is not among those that you chose above, but your choices in it still count.
pot-forget = Remove them
vote-equal-part = All pots together, divided by { $voters } people.
vote-receipt-account = Your account in “{ $pot }”
vote-receipt-watch = Watch this pot’s count
vote-receipt-merged = And with all pots merged?

## The comparison

compare-link = Compare the ways to count
compare-brief = Brief to print
compare-intro = This vote has { $pots } pots of money. “Pot by pot” keeps them apart. “Merged” adds them up, and gives each person one share to spend on all their choices.
compare-other-rule = The chosen rule, “{ $rule }”, gives voters no accounts. So this comparison uses equal shares.
compare-nothing-heading = Who gets nothing?
compare-measures = Every way to count
compare-method = Way to count
compare-nothing = People with nothing
compare-nothing-part = Part of all people
compare-gap = District gap
compare-projects = Projects
compare-spent = Their cost
compare-measures-about = Each of the { $voters } people counts once. The district gap says how far the average district is from its fair part: 0.2 is 20% too much or too little. “By cost” values a project by what it costs, and “by points” values cheap and dear ones alike.
compare-districts-heading = Which districts gain and lose?
compare-districts = What each district gets of its fair part
compare-districts-about = A district’s fair part is the whole budget, shared by its number of voters. It gets each winner’s cost as far as its voters backed that winner. 100% is just its part.
compare-district = District
compare-fair-part = Fair part
compare-map = Districts that would gain and lose
compare-map-about = From “{ $first }” to “{ $merged }”, in percent of each district’s fair part. A district is drawn in the middle of its projects.
compare-map-gains = Would gain
compare-map-loses = Would lose
compare-no-districts = The files name no districts, so none can be compared.
compare-no-map = There is no map, since the files give too few coordinates.
compare-changed = Which projects change?
compare-changes = “{ $name }” would add { $came } and drop { $went }, against “{ $first }”.
compare-dearest = These are the { $shown } dearest of { $count }.
figure-csv = Save as CSV

## The brief

brief-heading = Brief
brief-rules-differ = These are the rules of the first pot. Others have defaults of their own, which their own reports give.
brief-merged-rules = In merged pots, a tick is 1 point and a ranking has its own pot’s Borda points. Unless other rules were chosen, projects are valued by cost, and the share is raised while the budget allows.
vote-nothing-untold = A pot seems to be missing, so it cannot be told how many people got nothing.
facts-ballots = Ballots: { $ballots } · Projects: { $projects } · { $budget }

## The comparison’s conclusion, and the city’s own limits

would-conclusion = “{ $rule }” would have left { $ours ->
        [0] nobody
        [one] 1 person
       *[other] { $ours } people
    } with nothing. The official result left { $real }.
conclusion = “{ $rule }” { $would ->
        [yes] would have left
       *[no] leaves
    } { $ours ->
        [0] nobody
        [one] 1 person
       *[other] { $ours } people
    } with nothing. Most votes would have left { $greedy }.
own-limits-ignored = The simulations ignore the city’s own limits.
own-limits-under = Of the { $winners } that would have won by “{ $rule }”, { $under } had fewer votes than the city’s minimum.
own-limits-applied = The simulations keep to the city’s own limits.
own-limits-not-merged = Merged pots have no such limits.
own-limits-switch = Apply the city’s own minimum and limits
compare-pots = By district, and with the pots merged
compare-who-is-who = If you know, say which it is. A copy of the vote then opens.
