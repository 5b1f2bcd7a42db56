## Why a project really lost. These state facts, so they are in the past tense.

real-missed = Het kwam { $votes } tekort.
real-missed-either = Het kwam { $money } of { $votes } tekort.
real-withdrawn = Het werd ingetrokken.
real-under-minimum = Het haalde het minimum van { $minimum } niet.
real-list-stopped = De lijst stopte eerder, bij ‘{ $project }’, dat niet meer paste.
real-limit = De limiet van zijn categorie liet er geen ruimte voor.
real-no-money = Toen het aan de beurt was, was er { $left } over, en het kostte { $cost }.
real-no-seat = Kandidaten met meer stemmen hadden alle zetels al.
real-unknown = Die regel geeft met deze stembiljetten niet de officiële winnaars, dus is er geen reden te geven.
real-try-cost = En als het { $cost } had gekost?
real-try-votes = En als het { $votes } meer had gekregen?
nearness-heading = Deel van de benodigde steun
nearness-brief = { $part } van de benodigde steun
nearness = { $would ->
        [yes] Het zou { $part } van de benodigde steun hebben gehad.
       *[no] Het had { $part } van de benodigde steun.
    }
official-losers = { $of ->
        [seats] Niet verkozen
       *[money] Geen geld gekregen
    }

## A district’s page

resident-got = { $of ->
        [seats] { $place }: { $count } verkozen
       *[money] { $place } kreeg { $count ->
            [0] geen project
            [one] dit project
           *[other] deze { $count } projecten
        }
    }
resident-winners = { $place }: de winnaars
resident-votes = { $place }: de stemmen
votes-unrecorded = De bestanden zeggen niet wie er won.
votes-heading = De stemmen
votes-unrecorded-about = De stemmen staan hieronder.
resident-nearest = { $heading }, de krapste eerst
resident-search = Zoek een project met een paar woorden
resident-search-failed = Het zoeken kon niet worden geladen. Controleer de verbinding en typ opnieuw.
resident-category = Categorie
resident-any-category = Alle categorieën
resident-tick = { $ranked ->
        [yes] Vink aan waarop je stemde, je eerste keuze eerst.
       *[no] Vink aan waarop je stemde.
    }
resident-why = Waarom?
resident-part = Jouw deel: { $part }.
resident-part-place = { $part } als keuze { $place }
resident-part-by-point = Jouw deel: { $part } voor elk punt dat je gaf.
resident-ticked = Je andere vinkjes
resident-tally = Jouw winnaars:
resident-would-tally = In de simulatie:
resident-simulate = En met ‘{ $rule }’?
resident-receipt = Mijn bon
resident-districts = Wat kreeg jouw wijk?
resident-all = Alle projecten
resident-unknown = Deze stemming heeft geen wijk met die naam.
resident-map = Kaart
resident-map-about = Het noorden is boven, en een volle stip is een winnaar. Druk op een stip om het project te zien.
resident-plan = Hoeveel stemmen zou mijn idee nodig hebben?
resident-plan-cost = Kosten
resident-plan-about = De lijst toont hoeveel er ongeveer genoeg waren geweest, als alle andere projecten hun stemmen hadden gehouden.
resident-plan-too-dear = te duur
resident-plan-years = De benodigde stemmen in andere jaren
resident-about = Over deze cijfers

## A vote that was counted when its site was built

recount-about = Deze uitslag is geteld toen de site werd gemaakt. Je apparaat kan alle stembiljetten ophalen en ze zelf tellen.
recount-ask = Hertellen op mijn apparaat
recount-agrees = Je apparaat heeft alle stembiljetten geteld, en komt op de telling van deze site uit.
recount-differs = Je apparaat komt niet op de gepubliceerde uitslag uit. Deze pagina toont nu de telling van je apparaat.
ballots-fetch = Stembiljetten ophalen en tonen
published-differs = De opgehaalde stembiljetten kloppen niet met de gepubliceerde uitslag. Misschien is de site net bijgewerkt, dus laad de pagina opnieuw.
recount-official = Dat bevestigt de officiële winnaars niet. Die komen uit de bestanden.
nearness-meaning = Meer van de kosten konden de voorstanders tegen de winnende prijs van geen enkele ronde dekken.
resident-price = Jouw deel: hoogstens { $price }. Het precieze bedrag staat op je bon.
resident-part-otherwise = Volgens de bestanden is het buiten deze telling om betaald, dus het telt niet mee voor jouw deel.
resident-rank = In de volgorde van je vinkjes is dit keuze nr.
resident-points = Punten die je gaf
resident-more = Meer
resident-plan-mistake = Typ een heel bedrag, in cijfers.
pot-size = { $size ->
        [large] Grote
       *[small] Kleine
    } projecten

## Pabulib gives Polish cities’ categories in English. Any other is shown as its file has it.

category = { $key ->
        [public-space] openbare ruimte
        [education] onderwijs
        [culture] cultuur
        [environmental-protection] milieubescherming
        [sport] sport
        [urban-greenery] stadsgroen
        [public-transit-and-roads] openbaar vervoer en wegen
        [health] gezondheid
        [welfare] welzijn
        [greenery-recreation] groen en recreatie
        [sport-and-recreation] sport en recreatie
        [municipal-infrastructure-and-security] infrastructuur en veiligheid
        [walking-cycling-infrastructure] voet- en fietspaden
        [bicycle-infrastructure] fietsvoorzieningen
        [investment] investeringen
        [roads] wegen
        [other] overig
        [nature-and-greenery] natuur en groen
        [infrastructure] infrastructuur
        [redevelopment] herinrichting
        [playgrounds] speeltuinen
        [health-and-welfare] gezondheid en welzijn
        [security] veiligheid
        [society] samenleving
        [community-building] gemeenschapszin
        [education-and-science] onderwijs en wetenschap
        [garden-squares] plantsoenen
       *[unlisted] { $name }
    }
resident-plan-untold = Uit de bestanden is geen getal af te leiden.
