# The lesson, for a reader of 14. Every figure comes from a count, so put none in the words themselves.

## Names in the examples and the lesson

idea = { $idea ->
       *[garden] Garden
        [library] Library
        [stage] Stage
        [racks] Bike racks
        [pool] Pool
        [benches] Benches
        [swings] Swings
        [trees] Trees
        [mural] Mural
        [fountain] Fountain
        [zoo] Zoo trip
        [film] Film night
        [games] Board games
        [picnic] Picnic
        [concert] Concert
    }
idea-red = Red { $number }
idea-blue = Blue { $number }

## Every step

learn-steps = Steps of the lesson
learn-place = Step { $step } of { $steps }
learn-previous = Previous step
learn-onward = Next step
learn-right = Right.
learn-wrong = Not quite.
learn-reset = Put it back
learn-voter = { $step ->
        [points] Keen voter
       *[tactics] You
    }
learn-teachers = For teachers:
learn-sandbox = To the sandbox
learn-keep = Open in the editor, to save or share
answer-yes = Yes
answer-no = No
group-of = Group { $group } ({ $voters ->
        [one] 1 voter
       *[other] { $voters } voters
    })
step-title = { $step ->
       *[majority] When the majority takes all
        [accounts] Everyone gets an account
        [pick-the-winner] You pick the winners
        [running-out] When some run out
        [cheap-or-dear] Cheap against dear
        [points] Giving points
        [rankings] Ranking the ideas
        [leftover] Leftover money
        [committee] Electing a committee
        [guarantee] The promise
        [more-money] A limit: more money can topple a winner
        [tactics] A limit: a sly ballot can pay off
    }
step-try = { $step ->
       *[accounts] How cheap must the mural be for its supporters to afford it?
        [pick-the-winner] Make the last group smaller. When does it lose its project?
        [running-out] How dear can the swings be before they drop out?
        [cheap-or-dear] Cities usually say that a dear project is worth more, so the one with the most support goes first. Switch to that rule.
        [points] Change the keen voter’s points, and watch what they pay.
        [rankings] Make an idea cheaper, until first choices alone can pay for it.
        [leftover] Who gets the last project under each choice?
        [committee] How large must the small group be to earn a seat?
        [guarantee] Press columns to make a group. Can you find one that is passed over?
        [more-money] Move the budget, and watch the library come and go.
        [tactics] Switch between the honest ballot and the sly one.
    }
knob-budget = { $of ->
        [seats] To fill
       *[money] Budget
    }: { $budget }
knob-cost = { $project }: costs { $cost }
knob-voters = Voters for { $projects }: { $voters }
knob-points = { $project }: { $points ->
        [one] 1 point
       *[other] { $points } points
    } from the keen voter
knob-tick = You tick “{ $project }”
knob-completion = What to do with leftover money
# Four lines, in this order.
knob-completions =
    Leave it unspent
    Raise every share, and count again
    Give it to the loser with the most votes
    Top up all accounts until someone can pay

## The steps

majority-intro = A town can afford { $projects } projects. Drag the line through its voters.
majority-ask = If { $red } wanted red, how many winners would be blue under equal shares?
majority-wrong-none = That is what happens if most votes win.
majority-wrong-half = The shares are equal for each voter, not for each side.
majority-truth = Equal shares follows the voters: { $red } red and { $blue } blue. The next steps show how.

accounts-intro = The method splits the budget equally. Here { $voters } voters share { $budget }, so each has { $share } in an account. A project wins if the people who voted for it can pay for it together.
accounts-ask = “{ $project }” costs { $cost }, and { $voters } voted for it. What does each of them pay?
accounts-wrong-all = That splits the cost among everyone. But you never pay for a project that you did not choose.
accounts-wrong-share = That is the whole account. Voters pay only what is needed, and keep the rest for their other choices.
accounts-truth = Its supporters split the cost: { $cost } ÷ { $voters } = { $price }. “{ $other }” loses, because its supporters hold only { $held } of the { $needed } it needs.

pick-intro = Now { $voters } voters have { $share } each, and every project costs { $cost }. In each round, the winner is the project that asks the least from each supporter. A grey band shows who voted for a project.

run-out-intro = Everyone starts with { $share }. “{ $first }” wins first, and its supporters pay { $paid } each. Some of them want a second project too.
run-out-ask = “{ $project }” costs { $cost } and has { $voters } supporters. But { $short } of them have only { $left } left each. What do the other { $full } pay, each?
run-out-wrong-even = That is the even split, but some cannot pay it. The money would not add up.
run-out-wrong-all = Then they would pay for everything. Those who are short still give what they have.
run-out-truth = The { $short } who are short give all they have: { $together } together. That leaves { $rest } for the other { $full }, which is { $price } each.

dear-intro = All { $voters } voters want the pool, which costs { $dear }: the whole budget. Each small project costs { $cheap } and has { $few } votes. Is one big win worth more than several small ones? The method lets a town decide.
dear-ask = Suppose that every win is worth the same, so the lowest price per supporter goes first. What wins?
dear-small = The small projects
dear-wrong = The pool has the most votes, but it is not the cheapest for each supporter.
dear-truth = A small project asks { $cheap } from each supporter, and the pool asks { $dear }. So small ones go first, and then too little is left for the pool.

points-intro = Voters can also give points. The more points you give a project, the more of its cost you pay. Everyone starts with { $share }.
points-ask = “{ $project }” costs { $cost }. The keen voter gave it { $points } points. How much does the keen voter pay?
points-wrong-even = That is an even split. With points, the keener voter pays more.
points-truth = It has { $total } in all, and costs { $cost }. That makes { $price } a point, so { $points } points cost { $paid }.

rankings-intro = Voters can also rank the ideas. Each has { $share }. First we ask if first choices alone can pay for something. Only if they cannot do second choices join in, and then third. If several ideas can be paid for, the one that asks the least wins.

leftover-intro = Back to red and blue. The red voters hold { $red } together, and the blue voters hold { $blue }. Every project costs { $cost }.
leftover-ask = How many projects do they buy in all?
leftover-wrong = Work out each side by itself: red money cannot pay for a blue project.
leftover-truth = Red buys { $red } and blue buys { $blue }. That leaves { $left }, but neither side holds enough of it. So real counts have one more step, to use the leftover money.

committee-intro = The method can elect people too. Each seat costs 1, and voters hold voting power in place of money. Here { $voters } voters fill { $seats }, so each has { $share } of a seat.
committee-ask = A, B and C have { $many } votes each. D has only { $few }. Is D elected?
committee-wrong = With “most votes win”, D would lose. But here the big group uses up its power as it elects people.
committee-truth = D’s { $voters } supporters hold { $voters } × { $share } = { $power }. That is enough for a seat, and nobody else can spend it.

guarantee-intro = The method makes a promise. Take any group of voters who agree on some projects. If their own shares could buy those projects, at least one of them gets about that much.
guarantee-ask = { $voters } voters all want “{ $project }”, and many projects have more votes. Can the others outvote them, so that they get nothing?
guarantee-wrong = That does happen if most votes win. But here nobody else can touch their accounts.
guarantee-truth = The { $voters } hold { $owed } together, and “{ $project }” costs { $cost }. They can always buy it, unless they have already paid for something else they wanted.
guarantee-limit = But one voter alone who wants something dear may still get nothing.
claim-shares = { $voters ->
        [one] This voter holds
       *[other] These { $voters } voters hold
    } { $shares }.
claim-no-agreement = They do not all agree on any project.
claim-could = They all want { $agreed }. Their own money could buy { $count ->
        [0] none of that.
       *[other] { $count } of those.
    }
claim-got = { $count ->
        [0] None of them got anything.
        [one] The one who did best got 1 winner: { $winners }.
       *[other] The one who did best got { $count } winners: { $winners }.
    }
claim-none = They have no claim.
claim-met = The promise is kept.
claim-broken = This group is passed over!


more-money-intro = With a budget of { $budget }, “{ $winner }” wins. Then the town finds some more money.
more-money-ask = The budget grows to { $budget }. Does “{ $project }” still win?
more-money-wrong = It seems that more money could only help. But it can bring a rival within reach.
more-money-truth = Now the voters can afford “{ $other }”, which has more support. It goes first and takes all the money, so “{ $project }” loses.

tactics-intro = You want “{ $popular }” and “{ $other }”. If you tick both, you help to pay for the first, and the second loses.
tactics-ask = Suppose that you leave “{ $popular }” off your ballot. Can you then get both?
tactics-wrong = It sounds impossible, but leaving a project out also means not paying for it.
tactics-truth = The others pay for “{ $popular }” without you. You keep your { $share }, and with it “{ $other }” wins too. It is a gamble: if many try it, the popular project loses.

learn-cities-rule = This step uses the cities’ rule: the most support goes first, not the lowest price.

## The worksheet

sheet-heading = Count it yourself
sheet-key = Answer key
sheet-name = Name
sheet-fresh = Make a fresh exercise
sheet-own = Use the open election
sheet-with-key = Add the answer key, on its own page
sheet-exercise = Exercise { $number }
sheet-too-large = This election is too large to count by hand. A worksheet takes up to { $groups } different ballots, { $projects } projects and { $rounds } rounds.
sheet-how = How to count
sheet-share = Divide the { $of ->
        [seats] seats
       *[money] budget
    } by the number of voters. Each voter starts with that much.
sheet-share-raised = Each voter starts with { $share }. That is more than an equal split, so that less is left unused.
sheet-how-price = For each one not yet chosen, split its cost { $kind ->
        [score] among its points.
       *[approval] equally among its supporters.
    } Anyone with too little pays all they have, and the others split the rest. What those others pay{ $kind ->
        [score] {" "}for a point
       *[approval] {""}
    } is the price. If the supporters hold too little in all, write ✗.
sheet-how-lowest = The lowest price wins the round.
sheet-how-strength = Divide each cost by its price. That is what its votes count as. The highest wins the round.
sheet-how-ranked = See if those who ranked something first can pay for it. If not, add second choices, then third. Higher choices pay all they have, and the last to join split the rest. The fewest places win the round, and then the lowest price. If the supporters hold too little in all, write ✗.
sheet-pay = Take the payments from the accounts. Repeat until nothing more can be paid for.
sheet-rank-points = Where you need a total, as under “most votes win”, give points for places. First place gets { $most }, and each next place one less. What a voter did not rank gets none.
sheet-prices = In each round: { $measure }
sheet-accounts = What each voter has left after each round
sheet-round = Round { $round }
sheet-winners = Who wins?
sheet-nothing = How many voters get nothing they chose?
sheet-greedy = Who would win if most votes won?
sheet-tie-order = With equal votes, the one listed first goes first.
sheet-greedy-nothing = How many voters would then get nothing?

## The lesson plan

teach-heading = Lesson plan: sharing a budget fairly
teach-step = Step { $step }
teach-facts = { $minutes } minutes · age 13 and up · needs only division · one computer and a projector
teach-aim = Pupils see how a majority can take a whole budget. They learn the Method of Equal Shares, which some cities use in its place, and try it on a vote of their own.
teach-idea-heading = The method in brief
teach-idea = Every voter gets an equal part of the budget in an account. In each round, the project that asks the least from each supporter wins, and they pay for it. Voters who have won a lot run out of money, so others get their turn. What is left at the end goes to the ideas with the most votes for their cost. The class’s own vote is counted in just this way.
teach-before-heading = The evening before (15 minutes)
teach-before = Go through the steps under Learn. Set up a vote under Class vote, on the computer that you will teach from. Print a worksheet for each pair. After one visit, the site works without a network.
teach-plan-heading = The lesson
teach-minutes = { $minutes } min
teach-part = { $part ->
       *[vote] Vote
        [problem] The problem
        [method] The method
        [hand] By hand
        [reveal] Our result
        [talk] Discuss
    }
teach-do = { $part ->
       *[vote] Show the ideas and the budget. Pupils vote by phone, on paper, or by passing one device. Keep the result hidden.
        [problem] Show red against blue. Drag the split, then have the class predict by a show of hands. Ask: is that fair?
        [method] Go through accounts, picking the winners, and running out. Let the class call out each winner before you reveal it.
        [hand] In pairs, pupils count the worksheet’s election. Fast pairs compare it with “most votes win”.
        [reveal] Close the vote and start the assembly. It shows “most votes win” first: ask who would get nothing. Then it shows the winners by equal shares. End on the receipts’ QR code.
        [talk] Which result would you choose? Is it fair that a project with more votes can lose? Could anyone gain by voting slyly?
    }
teach-traps-heading = What pupils often think
# One point to a line.
teach-traps =
    “It is real money.” The accounts are only a way of counting. Nobody pays or keeps anything.
    “Ticking more weakens my vote.” You pay only for winners, so a tick for a loser costs nothing.
    “The most votes always win.” They win early rounds. Later, their supporters may have nothing left.
teach-more-heading = For a second lesson
teach-more = The other steps cover points, rankings, leftover money, committees, the method’s promise and its limits. They end in the sandbox, with three challenges.
teach-slides = For slides or a course page, open any count and press Share.
