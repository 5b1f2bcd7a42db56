# Many messages have two wordings. $of is "seats" in a committee election, and otherwise "money".

## Shared by the page and the command line

percent = { $number }%
millions = { $number } million
list-and = { $first } and { $last }
list-and-more = { $first } and { $more } more
seats = { $count ->
        [one] 1 seat
       *[other] { $count } seats
    }
facts-size = { $voters ->
        [one] 1 voter
       *[other] { $voters } voters
    } · { $projects } { $of ->
        [seats] { $projects ->
            [one] candidate
           *[other] candidates
        }
       *[money] { $projects ->
            [one] project
           *[other] projects
        }
    }
facts = { facts-size } · { $budget }
project-heading = { $of ->
        [seats] Candidate
       *[money] Project
    }
cost-heading = Cost
total-heading = { $kind ->
       *[approval] Votes
        [score] Points
        [ranked] Rank points
    }
result = { $of ->
        [seats] { $winners ->
            [0] Nobody is elected
            [one] 1 candidate is elected
           *[other] { $winners } candidates are elected
        }, for { $budget }.
       *[money] { $winners ->
            [0] No project is funded.
            [one] 1 project is funded, for { $spent } of the { $budget } budget.
           *[other] { $winners } projects are funded, for { $spent } of the { $budget } budget.
        }
    }

phase-free = costs nothing
phase-equal-shares = { $of ->
        [seats] supporters’ voting power
       *[money] supporters’ accounts
    }
phase-utilitarian = { $of ->
        [seats] leftover seat
       *[money] leftover money
    }
phase-spent-score = supporters’ offers
phase-phragmen = topped-up accounts
phase-greedy = most votes
phase-bounded-overspending = accounts, with help if short

tie-by-cost = it costs less
tie-by-votes = it has more votes
tie-by-order = it is listed first
tie-by-lot = it won the draw with the seed “{ $seed }”

stop-all-fit = { $of ->
        [seats] There is a seat for every candidate who has a vote, so nothing is raised.
       *[money] Every project with a vote fits in the budget, so nothing is raised.
    }
stop-nothing-else-fits = { $of ->
        [seats] That fills every seat.
       *[money] No other project then fits in what is left.
    }
stop-nothing-else-allowed = Nothing else that the rules allow then fits in what is left.
stop-next-overspends = { $of ->
        [seats] At { $share }, the winners would need { $spent }.
       *[money] At { $share }, the winners would cost { $spent }, which is too much.
    }
stop-all-higher-overspend = { $of ->
        [seats] Any more would elect too many.
       *[money] Any higher share would spend too much.
    }
stop-no-contender-left = At this share, everything that could take part is chosen or shut out.

comparison = { $outcome ->
        [one] 1 voter gets
       *[other] { $outcome } voters get
    } more of their choices from “{ $rule }”, and { $greedy ->
        [one] 1 gets
       *[other] { $greedy } get
    } more from “most votes win”.
comparison-kept = So the result of “{ $rule }” stands.
comparison-adopted = So “most votes win” is adopted.

source-equal-shares = Equal shares
source-spent-score = Spent score
source-greedy = Most votes win
source-bounded-overspending = Bounded overspending
source-exact-shares = Exact shares
source-phragmen = Phragmén
source-greedy-no-skip = Most votes, no skipping
source-set-aside = { $rule } (set aside)
source-official = Official result

## The guarantee

promise-ejr-plus = { $of ->
        [seats] These rules promise that no group is passed over. If enough voters to earn a number of seats all back one loser, at least one of them already has that many winners. This is called EJR+.
       *[money] These rules promise that no group is passed over. If a group’s own shares could pay for a project they all want, on top of what any one of them got, it is funded. This is called EJR+.
    }
promise-ejr-in-projects = These rules promise fairness in the number of projects. If a group’s own shares could buy some projects they all want, one of them gets at least that many. This is called EJR. The test for EJR+ measures cost, so a correct count under these rules can fail it.
promise-ejr-in-points = These rules promise fairness in points. If a group’s own shares could { $of ->
        [seats] elect some candidates they all back, one of them gets winners worth as many points, give or take one candidate.
       *[money] buy some projects they all want, one of them gets winners worth as many points, give or take one project.
    } This is called EJR up to one project.
promise-none = These rules and ballots carry none of the guarantees known to this app.
promise-none-clauses = No guarantee is promised, because a clause of the regulation may shut out what a group could pay for.
promise-none-compared = These rules promise nothing in advance, because the comparison step may adopt “most votes win”.
audit-needs-ticks = The test for EJR+ needs ballots with ticks.
audit-leaves-out = No promise or test here covers what the rules bar. Barred: { $count }.
audit-passes = { $of ->
        [seats] No group is owed another seat.
       *[money] No group is owed another project.
    }
violation-got-nothing = { $voters ->
        [one] 1 voter is
       *[other] These { $voters } voters are
    } owed { $owed } and got { $of ->
        [seats] nobody.
       *[money] nothing.
    }
violation-got-little = { $voters ->
        [one] 1 voter is
       *[other] These { $voters } voters are
    } owed { $owed }, and none of them got more than { $got }{ $of ->
        [seats] .
       *[money] {" "}of projects.
    }
violation-group-nothing = { $voters ->
        [one] That voter chose
       *[other] They all voted for
    } { $project }, which lost, and for no winner.
violation-group-little = They all voted for { $project }, which lost. For each of them, the winners they chose { $of ->
        [seats] hold
       *[money] cost
    } { $got } or less.
violation-sum-nothing = Their { $of ->
        [seats] voting power is
       *[money] shares are
    } { $voters } × { $share } { $equals } { $owed }. It needs only { $cost }.
violation-sum-little = Their { $of ->
        [seats] voting power is
       *[money] shares are
    } { $voters } × { $share } { $equals } { $owed }. What they got and this one too would take only { $got } + { $cost } = { $both }.

## The verifier: what is right

verdict-right = The count is right.
verdict-partly = This is a partial check. It does not confirm the winners.
checked-election = It is a count of this election: { $voters ->
        [one] 1 ballot
       *[other] { $voters } ballots
    }, and { $projects ->
        [one] 1 total that adds up.
       *[other] { $projects } totals that add up.
    }
checked-books = { $rounds ->
        [0] There are no rounds, and nothing is spent.
        [one] In its one round, the payments add up to the winner’s cost exactly.
       *[other] In all { $rounds } rounds, the payments add up to the winner’s cost exactly.
    }
checked-accounts = No voter pays for what they did not support, or more than they hold.
checked-regulation = Every clause of the regulation holds.
checked-rivals = No rival had a better claim in any round, and every tie followed the rules.
checked-end = The count did not stop early, and it stayed within the budget.
checked-base-share = The share is an equal part of the budget, since these rules never raise it.
checked-shares = The share stops rising where the rules say. { $count ->
        [one] 1 share was
       *[other] { $count } shares were
    } counted again.
checked-comparison = The comparison with “most votes win” is right: { $outcome } against { $greedy }.
unchecked-shares = Not checked: whether the share stops rising where the rules say. Shares counted again: { $counted } of { $all }.
flag-quick = Leave out --quick to check everything.

## The verifier: what is wrong

fault-json = This is not a transcript of a count: { $cause }.
fault-format = The transcript has format { $format }, which this version does not know.
fault-election = The transcript is not of this election. Its “{ $what }” is { $stated }, but the election’s is { $found }.
fault-step = The transcript’s step is 0.
fault-shut-out = It breaks a clause of the regulation.
fault-undefined = The transcript combines options that are not defined together.
fault-opening-balance = The accounts do not start with what the rule gives them.
fault-in-round = Round { $round }, project “{ $project }”: { $fault }
fault-no-such-project = The election has no such project.
fault-funded-twice = It was already funded.
fault-barred = It is withdrawn or under the minimum of votes, so it cannot be funded.
fault-overspent = It does not fit in what is left of the budget.
fault-fields = The round does not have the fields of the phase “{ $phase }”.
fault-overdrawn = A supporter would pay more than their account holds.
fault-books = The books do not balance. Its supporters pay { $paid } and the common budget { $common }, but it costs { $cost }.
fault-count-was-over = The count should have ended before this round.
fault-phase = The round’s phase is “{ $stated }”, but it was the turn of “{ $rival }” in the phase “{ $due }”.
fault-rival = “{ $rival }” had a better claim, and should have won this round.
fault-tie-lost = It is tied with “{ $rival }”, which wins the tie.
fault-terms = The round states { $stated }, but the rules give { $due }.
fault-tie-record = The record of the tie is wrong. { $rivals ->
        [0] No other project was as good.
        [one] 1 other project was as good.
       *[other] { $rivals } other projects were as good.
    }
fault-ends-early = The rounds stop early. “{ $project }” should be funded next, in the phase “{ $phase }”.
fault-winners = The list of winners is not the list of the rounds’ projects.
fault-spent = The transcript says that { $stated } is spent, but the winners cost { $found }.
fault-share-raised = The share is { $share }, but with these options it must be { $base }.
fault-share-off-step = The share is { $share }, which is neither { $base } nor a higher multiple of the step { $step }.
fault-share-too-low = The share is { $share }, but the higher share { $higher } also stays within the budget.
fault-share-too-high = The share is { $share }, but raising should not have gone past { $lower }.
fault-raising-record = The record of how the share was raised is wrong.
fault-comparison = The comparison step is wrong. { $outcome } voters are for the count and { $greedy } for greedy, which is adopted only if it has more.
fault-comparison-unasked = The transcript has a comparison step, but its options do not ask for one.

## The command line

cli-error = error: { $cause }
cli-notice = notice: { $notice }
cli-answering = Working out the answer…
cli-checking = Checking every share (--quick checks fewer)…
cli-checked-simulation = Simulation: This is not the official result, and the check says nothing about that.
cli-progress = { $doing } { $percent ->
        [0] { $seconds } s.
       *[other] { $percent }%, { $seconds } s.
    } Ctrl+C stops it.
batch-no-files = The folder has no .pb, .json or .zip file.
batch-not-folder = This is a file. Give “batch” the folder that it is in, or use “count”.
batch-skipped = Only the folder’s own .pb, .json and .zip files are counted. Not counted: { $names }.
cli-folder = This is a folder. Name the files of one vote, as in FOLDER/*.pb, or use “batch” for many votes.
batch-one-by-one = { $cause } These files are counted one by one.
batch-left-out = Files or counts left out: { $count }. The other rows are complete.
cli-publish-no-site = This is not a Common Purse site. Name the folder that holds index.html and build-…, such as dist or the unpacked zip of a release.
cli-publish-town-site = This is a town’s own site, and publishing would remove its name and its vote. Download it again from “Share”, or start from the zip of a release.
cli-publish-address = The site’s address must be like https://example.org/folder, with no “?”, “#” or space.
cli-publish-no-address = Search engines need whole addresses in the sitemap. Give the site’s with --url.
cli-publish-no-folder = There is no such folder.
cli-publish-no-files = The folder has no .pb file, no zip, and no JSON file of Common Purse.
cli-publish-passed-over = Only .pb files, zips and JSON files of Common Purse are published. Not published: { $names }.
cli-publish-name-taken = The list of votes has this name, so the file needs another.
cli-publish-inside-site = Publishing empties the folder that this file is in. Move your elections out of the site first.
cli-publish-too-slow = It took over { $seconds } s. --time-limit allows more.
cli-publish-crashed = The program broke down on it. That is a fault of Common Purse.
cli-publish-skipped = Skipped { $cause }
cli-publish-one-by-one = Listed one by one: { $cause }
cli-publish-none = No file in { $folder } could be published.
cli-publish-unwritable = It cannot be written: { $cause }
cli-publish-done = Published { $files ->
        [one] { $files } file
       *[other] { $files } files
    } as { $votes ->
        [one] { $votes } vote
       *[other] { $votes } votes
    }, and skipped { $skipped }.
cli-table-rules = Rules: { $flags }
cli-table-share = Each voter’s share is { $share }.
cli-table-share-raised = Each voter’s share is raised from { $base } to { $share }. { $reason }
table-round = Round
cli-table-cap = { $kind ->
        [score] Most per point
       *[approval] Most each pays
    }
cli-table-cap-at = { $cap } at choice { $position }
cli-table-paid = Won with
table-tie = Round { $round } is a tie with { $rivals ->
        [one] 1 other
       *[other] { $rivals } others
    }. “{ $project }” wins because { $reason }.

## Spreadsheets. Each line of a heading message heads one column.

table-yes = yes
table-no = no
table-results = Results
table-results-headings =
    Id
    Name
    Category
    Cost
    Votes or points
    Supporters
    Wins
    Round
    Wins officially
table-rounds = Rounds
table-rounds-headings =
    Round
    Id
    Name
    Phase
    Cost
    Voters who paid
    Most paid for a vote or point
    The same, exactly
    Ranks searched
    From the common budget
    Spent so far
    Each voter’s share
    Tie settled by
