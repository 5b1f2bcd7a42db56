# Model-made translation. Corrections are welcome: see docs/languages.md.

refused-files = Deze { $count } bestanden konden niet als één stemming worden geopend.
pots-table = Dit is een tabel, of een ander bestand dat je eerst moet nakijken. Open het apart, sla het via ‘Delen’ op als .pb-bestand, en open dan alle potjes samen.
answer-join = { $join ->
       *[ids] Hetzelfde id is dezelfde persoon
        [none] Elk stembiljet is iemand anders
        [unknown] Dat weet ik niet: toon elk potje apart
    }
progress-pot = Potje { $pot } van { $pots }
progress-comparing = De stemming wordt op de andere manieren geteld…
brief-unfinished = Dit is afgedrukt voordat de andere tellingen klaar waren.
brief-check-about = Dit controleert de telling per potje, en geen van de andere tellingen.
mine-vote-facts = Potjes: { $pots } · Stembiljetten: { $ballots } · Projecten: { $projects }

scope-label = Weergave
scope-whole = Alle { $pots } potjes, elk apart
scope-merged = Alle potjes samengevoegd
scope-by-district = Alle potjes samengevoegd, per wijk
scope-pot = Potje: { $pot }
method-by-pot = { $rule }, per potje
method-merged = { $rule }, samengevoegd
method-utility = { $rule } ({ $utility ->
       *[cost] naar kosten
        [points] naar punten
    })
home-several = Meerdere wijken
home-none = Geen wijk

pot-city-wide = Hele stad
pot-heading = Potje
pot-budget = Budget
pot-winners = { $winners } van de { $projects }
pots-listed = De { $pots } potjes, één voor één
pot-one-of = Dit is een van de { $pots } potjes. De kiezers stemden misschien ook voor andere potjes.
pot-see-all = Naar de hele stemming
vote-nothing = { $nothing } van de { $voters } { $voters ->
        [one] kiezer
       *[other] mensen
    } ({ $part }) { $nothing ->
        [one] zag
       *[other] zagen
    } geen eigen keuze winnen.
vote-incomplete = Er lijkt een pot van deze stemming te ontbreken, en die zit niet in deze cijfers.
would-vote-nothing = { $nothing } van de { $voters } { $voters ->
        [one] kiezer
       *[other] mensen
    } ({ $part }) { $nothing ->
        [one] zou
       *[other] zouden
    } geen eigen keuze zien winnen.

pot-which-district = In welke wijk heb je gestemd?
pot-no-district = Geen: alleen voor de hele stad
pot-elsewhere = Deze pot hoort niet bij wat je hierboven koos, maar je keuzes erin tellen nog mee.
pot-forget = Verwijder ze
vote-equal-part = Alle potjes samen, gedeeld door { $voters } { $voters ->
        [one] persoon
       *[other] mensen
    }.
vote-receipt-account = Je rekening in ‘{ $pot }’
vote-receipt-watch = Bekijk de telling van dit potje
vote-receipt-merged = En als alle potjes waren samengevoegd?

compare-link = Vergelijk de manieren van tellen
compare-brief = Samenvatting om af te drukken
compare-intro = Deze stemming heeft { $pots } potjes met geld. ‘Per potje’ houdt ze apart. ‘Samengevoegd’ telt ze op, en geeft ieder één aandeel voor alle eigen keuzes.
compare-other-rule = De gekozen regel, ‘{ $rule }’, geeft niemand een rekening. Daarom gebruikt deze vergelijking gelijke delen.
compare-nothing-heading = Wie krijgt niets?
compare-measures = Alle manieren van tellen
compare-method = Manier van tellen
compare-nothing = Mensen met niets
compare-nothing-part = Deel van alle mensen
compare-gap = Wijkverschil
compare-projects = Projecten
compare-spent = Hun kosten
compare-measures-about = Iedereen telt één keer mee ({ $voters } in totaal). Het wijkverschil zegt hoe ver een wijk gemiddeld van haar eerlijke deel af zit: 0,2 is 20% te veel of te weinig. ‘Naar kosten’ is een project waard wat het kost. ‘Naar punten’ zijn goedkope en dure projecten evenveel waard.
compare-districts-heading = Welke wijken gaan erop vooruit of achteruit?
compare-districts = Wat elke wijk van haar eerlijke deel krijgt
compare-districts-about = Voor het eerlijke deel van een wijk wordt het hele budget verdeeld naar het aantal kiezers. De kosten van elke winnaar tellen voor de wijk mee voor zover haar kiezers die winnaar steunden. 100% is precies haar deel.
compare-district = Wijk
compare-fair-part = Eerlijk deel
compare-map = Wijken die meer of minder zouden krijgen
compare-map-about = Van ‘{ $first }’ naar ‘{ $merged }’, in procenten van het eerlijke deel van elke wijk. Een wijk staat midden tussen haar projecten.
compare-map-gains = Zou meer krijgen
compare-map-loses = Zou minder krijgen
compare-no-districts = De bestanden noemen geen wijken, dus die zijn niet te vergelijken.
compare-no-map = Er is geen kaart, want de bestanden geven te weinig coördinaten.
compare-changed = Welke projecten veranderen?
compare-changes = ‘{ $name }’ zou { $came } { $came ->
        [one] project
       *[other] projecten
    } toevoegen en er { $went } schrappen, vergeleken met ‘{ $first }’.
compare-dearest = Dit zijn de { $shown } duurste van de { $count }.
figure-csv = Opslaan als CSV

brief-heading = Samenvatting
brief-rules-differ = Dit zijn de regels van het eerste potje. Andere hebben eigen standaardregels, die in hun eigen verslag staan.
brief-merged-rules = In samengevoegde potjes is een vinkje 1 punt, en krijgt een rangorde de Bordapunten van het eigen potje. Als er geen andere regels zijn gekozen, tellen projecten naar kosten, en wordt het aandeel verhoogd zolang het budget dat toelaat.
vote-nothing-untold = Er lijkt een potje te ontbreken, dus is niet te zeggen hoeveel mensen niets kregen.
facts-ballots = Stembiljetten: { $ballots } · Projecten: { $projects } · { $budget }

## The comparison’s conclusion, and the city’s own limits

would-conclusion = Met ‘{ $rule }’ { $ours ->
        [0] zou niemand
        [one] zou 1 persoon
       *[other] zouden { $ours } mensen
    } met lege handen hebben gestaan. In de officiële uitslag waren het er { $real }.
conclusion = Met ‘{ $rule }’ { $would ->
        [yes] zou het aantal mensen met niets { $ours } zijn
       *[no] is het aantal mensen met niets { $ours }
    }. Met de meeste stemmen zouden het er { $greedy } zijn.
own-limits-ignored = De simulaties negeren de eigen grenzen van de stad.
own-limits-under = Van de { $winners } die met ‘{ $rule }’ zouden hebben gewonnen, bleven er { $under } onder het minimum van de stad.
own-limits-applied = De simulaties houden zich aan de eigen grenzen van de stad.
own-limits-not-merged = Samengevoegde potjes hebben zulke grenzen niet.
own-limits-switch = Het minimum en de grenzen van de stad toepassen
compare-pots = Per wijk, en met de potjes samengevoegd
compare-who-is-who = Weet je het, kies dan. Er opent dan een kopie van de stemming.
