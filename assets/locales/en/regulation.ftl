## A town’s regulation, as it is edited

regulation-heading = A town’s regulation
regulation-about = These clauses hold under every rule. They are saved with the election, and go into its link.
min-choices-label = Fewest choices on a ballot
max-choices-label = Most choices on a ballot
choices-about = A ballot with fewer or more is spoiled. It is left out, and holds no share.
cost-ratio-label = Highest cost, in supporters’ shares
cost-ratio-about = With 3, nothing can win that costs over three times its supporters’ equal shares.
exclusive-label = Only one of a group may win
exclusive-about = For projects that clash, such as two on one plot. Once one wins, the others are shut out.
exclusive-member = Member { $place } of a new group
exclusive-add = Add this group
exclusive-more = One more member
limit-label = A limit for a category
limit-about = A project is shut out if it would take its category’s winners over the limit.
limit-no-categories = These projects have no categories. A file gives them in a column named “category”.
limit-amount = An amount, or a part such as 30%
limit-add = Set the limit
clause-remove = Remove
own-rules = The city’s own rules
own-rules-same = They give exactly the official winners.
own-rules-differ = They give { $shared } of the { $official } official winners, and { $others } more. The city may have had rules that the file does not state.

## Its clauses, and what they do

clause-cost-ratio = Nothing can win that costs over { $ratio } times its supporters’ equal shares.
clause-exclusive = Only one of { $projects } may win.
clause-category-limit = “{ $name }” may get at most { $limit }.
limit-part = { $of ->
        [seats] { $part } of the seats
       *[money] { $part } of the budget
    }
limit-reached = By then the category had { $spent } of its { $most }, and this needs { $cost }.
status-shut-out = shut out
status-over-cost-ratio = too dear for its support
over-cost-ratio = The regulation allows a cost of { $ratio } times its supporters’ equal shares. Those come to { $shares }, so the most is { $most }. It costs { $cost }.
shut-out = { $count ->
        [one] { $projects } is shut out.
       *[other] { $projects } are shut out.
    }
shut-out-clash = { $count ->
        [one] { $projects } is shut out: the regulation allows only one of the two.
       *[other] { $projects } are shut out: the regulation allows only one of their group.
    }
lost-clash = Shut out after round { $round }, by { $project }
lost-over-limit = { $round ->
        [0] Shut out from the start, by the limit for “{ $name }”
       *[other] Shut out after round { $round }, by the limit for “{ $name }”
    }
receipt-spoiled = This count leaves this ballot out, so it has no account.
terms-spoiled = Your ballot had no part in that.
