## Why a project really lost. These state facts, so they are in the past tense.

real-missed = It missed by { $votes }.
real-missed-either = It missed by { $money }, or by { $votes }.
real-withdrawn = It was withdrawn.
real-under-minimum = It did not reach the minimum of { $minimum }.
real-list-stopped = The list stopped before it, at “{ $project }”, which did not fit.
real-limit = The limit on its category left no room for it.
real-no-money = At its turn, { $left } was left, and it cost { $cost }.
real-no-seat = Those with more votes had taken every seat.
real-unknown = That rule does not give the official winners from these ballots, so no reason can be given.
real-try-cost = What if it had cost { $cost }?
real-try-votes = What if it had got { $votes } more?
nearness-heading = Part of the support that it needed
nearness-brief = { $part } of the support it needed
nearness = It { $would ->
        [yes] would have had
       *[no] had
    } { $part } of the support that it needed.
official-losers = { $of ->
        [seats] Not elected
       *[money] Not funded
    }

## A district’s page

resident-got = { $of ->
        [seats] { $place }: { $count ->
            [0] nobody was elected
            [one] 1 candidate was elected
           *[other] { $count } candidates were elected
        }
       *[money] { $place } got { $count ->
            [0] no project
            [one] this project
           *[other] these { $count } projects
        }
    }
resident-winners = { $place }: the winners
resident-votes = { $place }: the votes
votes-unrecorded = The files do not say who won.
votes-heading = The votes
votes-unrecorded-about = The votes are listed below.
resident-nearest = { $heading }, the nearest first
resident-search = Find a project by a few words
resident-search-failed = The search could not be fetched. Check your connection, and type again.
resident-category = Category
resident-any-category = All categories
resident-tick = { $ranked ->
        [yes] Tick what you voted for, your first choice first.
       *[no] Tick what you voted for.
    }
resident-why = Why?
resident-part = Your part: { $part }.
resident-part-place = { $part } as choice { $place }
resident-part-by-point = Your part: { $part } for each point that you gave it.
resident-ticked = Your other ticks
resident-tally = Your choices that won:
resident-would-tally = In the simulation:
resident-simulate = What if “{ $rule }”?
resident-receipt = My receipt
resident-districts = What did your district get?
resident-all = Every project
resident-unknown = This vote has no district of that name.
resident-map = Map
resident-map-about = North is up, and a filled dot is a winner. Press a dot to see its project.
resident-plan = How many votes would my idea need?
resident-plan-cost = Its cost
resident-plan-about = The list shows about how many would have done, if every other project had kept its votes.
resident-plan-too-dear = costs too much
resident-plan-years = The votes needed in other years
resident-about = About these figures

## A vote that was counted when its site was built

recount-about = This result was counted when the site was built. Your device can fetch every ballot, and count them itself.
recount-ask = Recount it on my device
recount-agrees = Your device has counted every ballot, and agrees with this site’s count.
recount-differs = Your device does not agree with the published result. This page now shows your device’s count.
ballots-fetch = Fetch the ballots, and show this
published-differs = The ballots that came do not agree with the published result. The site may just have been updated, so reload the page.
recount-official = That does not confirm the official winners, which are taken from the files.
nearness-meaning = That is the most of its cost that its supporters could cover at any round’s winning price.
resident-price = Your part: at most { $price }. Your receipt has the exact sum.
resident-part-otherwise = The files say that it was funded outside this count, so it adds nothing to your part.
resident-rank = In the order of your ticks, this is choice no.
resident-points = Points that you gave it
resident-more = More
resident-plan-mistake = Type a whole amount, in digits.
pot-size = { $size ->
        [large] Large
       *[small] Small
    } projects

## Pabulib gives Polish cities’ categories in English. Any other is shown as its file has it.

category = { $key ->
        [public-space] public space
        [education] education
        [culture] culture
        [environmental-protection] environmental protection
        [sport] sport
        [urban-greenery] urban greenery
        [public-transit-and-roads] public transit and roads
        [health] health
        [welfare] welfare
        [greenery-recreation] greenery/recreation
        [sport-and-recreation] sport and recreation
        [municipal-infrastructure-and-security] municipal infrastructure and security
        [walking-cycling-infrastructure] walking/cycling infrastructure
        [bicycle-infrastructure] bicycle infrastructure
        [investment] investment
        [roads] roads
        [other] other
        [nature-and-greenery] nature and greenery
        [infrastructure] infrastructure
        [redevelopment] redevelopment
        [playgrounds] playgrounds
        [health-and-welfare] health and welfare
        [security] security
        [society] society
        [community-building] community building
        [education-and-science] education and science
        [garden-squares] garden squares
       *[unlisted] { $name }
    }
resident-plan-untold = No figure can be told from the files.
