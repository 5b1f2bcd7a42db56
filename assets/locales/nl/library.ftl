## The front door and the menu

door-label = Waar je kunt beginnen
door-towns-about = Wieliczka en Świecie in Polen, en Assen in Nederland, hebben zo echt geld verdeeld.
door-towns = Drie echte gemeenten
door-example-open = Open dit voorbeeld, en probeer andere regels
door-example = Zo werkt het, in een dorp met 100 kiezers
door-continue = Ga verder met ‘{ $title }’
door-winners = { $rule }: { $red } rood, { $blue } blauw
door-voters = { $red } voor rode projecten, { $blue } voor blauwe
door-lead = In de meeste burgerbegrotingen kan dat. De Methode van Gelijke Delen geeft iedereen een deel.
door-heading = Moet 51% van de kiezers al het geld krijgen?
door-title = De Methode van Gelijke Delen
door-cities = Zoek mijn stad
door-own = Houd een stemming
door-lesson = De les, stap voor stap
menu-teach = Leren en lesgeven
menu-own = Je eigen stemming
menu-real = Echte stemmingen
import-or-type = Geen bestand? Typ de projecten en de stembiljetten in.
site-description = Tel een stemming met de methode van gelijke delen, en zie waar het geld van elke kiezer heen gaat.

## Finding a vote

cities-about = Zie wat een echte stemming financierde, en waar je eigen geld heen ging.
cities-search = Zoek op stad, wijk of jaar
cities-count = { $count ->
        [0] Geen stemming heeft die naam.
        [one] 1 stemming
       *[other] { $count } stemmingen
    }
cities-empty = Op deze site staat geen stemming van een stad.
cities-unknown = Die stad staat niet op deze site.
cities-equal-shares = Gemeenten die gelijke delen gebruikten
cities-by-country = Per land
cities-all-years = Alle jaren
cities-whole-set = De hele dataset
cities-back = ← Alle steden
cities-missing = Mijn stad staat er niet bij
cities-elsewhere = Heeft jouw stad de stembiljetten gepubliceerd? Bewaar het bestand en open het hier. Kies bij meerdere potjes alle bestanden tegelijk. Ze blijven op je apparaat.
library-failed = De lijst van steden kon niet worden opgehaald. Controleer je verbinding.
published-failed = Deze stemming kon niet worden opgehaald. Controleer je verbinding en probeer het opnieuw.
published-missing = Deze site heeft geen stemming met die naam. Misschien is het adres verkeerd getypt, of is de stemming verwijderd.

## A vote’s entry

library-rule = { $method ->
       *[unknown] De gebruikte regel is niet vastgelegd.
        [votes] Beslist door de meeste stemmen.
        [no-skip] Beslist door de meeste stemmen, zonder overslaan.
        [threshold] Beslist door de meeste stemmen, met een minimum.
        [exclusive] Beslist door de meeste stemmen, zonder botsende winnaars.
        [custom] Beslist door de meeste stemmen, met eigen regels.
        [shares] Beslist met gelijke delen.
        [unfamiliar] Beslist met de regel ‘{ $name }’.
    }
library-counted-here = Wordt hier geteld. Er staat geen andere uitslag in.
library-pots = { $pots } potjes
library-views = Andere bestanden van dezelfde stemming ({ $count })
library-incomplete = onvolledig
library-incomplete-about = Een stemming met het label onvolledig lijkt een potje te missen, dus is niet te zeggen hoeveel mensen niets kregen.
library-all = Alle gepubliceerde stemmingen
library-others = Andere stemmingen
library-research = Onderzoeksdata
library-research-tag = onderzoek
library-research-about = Dit zijn experimenten, of stembiljetten die onderzoekers verzamelden. Het zijn geen eigen gegevens van een stad.
library-bars = Elke balk is het deel van de kiezers zonder iets waarop ze stemden.
library-official-shares = Officiële uitslag: gelijke delen
library-figure = { $name }. Kiezers zonder iets: { $part }.
library-method = Een simulatie telt dezelfde stembiljetten opnieuw, elk potje apart, met de standaardregels van deze app. De eigen grenzen van een stad tellen niet mee, en met een andere regel hadden mensen misschien anders gestemd.
library-credit = Gegevens uit Pabulib, kopie van { $date }. Zie Faliszewski e.a., ‘Participatory Budgeting: Data, Tools, and Analysis’, IJCAI 2023.
library-page-title = { $vote }: burgerbegroting
share-page = De eigen pagina van de stemming
share-page-about = De eigen pagina van de stemming. Berichtenapps tonen die met een titel en een voorbeeld.
share-page-copy = Kopieer dit adres

## All votes at once

overview-link = Vergelijk alle stemmingen
overview-heading = Zouden gelijke delen minder mensen zonder iets laten?
overview-votes = Stemmingen met een officiële uitslag volgens een andere regel: { $votes }. Gelijke delen zouden in { $fewer } daarvan minder mensen zonder iets hebben gelaten, en in { $more } meer.
overview-files = Eén potje kan afwijken van de hele stemming. Van hun { $files } bestanden, elk apart genomen, zouden het er in { $fewer } minder zijn geweest, en in { $more } meer.
overview-files-country = Bestanden waarin het er meer zouden zijn – { $country }: { $count }.
overview-why = Gelijke delen beloven niet dat minder mensen niets krijgen. Een project dat bijna het hele potje kost, kan de meeste stemmen halen en velen tevreden stellen, maar toch meer kosten dan de delen van zijn voorstanders. Het geld gaat dan naar kleinere projecten, die misschien minder mensen kozen.
overview-none = Geen stemming op deze site heeft een officiële uitslag volgens een andere regel. Er is dus niets om mee te vergelijken.
overview-more = Meer mensen zouden niets krijgen
overview-fewer = Minder mensen zouden niets krijgen
overview-same = Evenveel mensen zouden niets krijgen
overview-unrecorded = Geen officiële uitslag in de bestanden: twee simulaties
overview-chart = Kiezers zonder iets. Elke stip is één stemming, en de cijfers staan in de lijsten hieronder.
overview-chart-more = Meer zonder iets
overview-chart-fewer = Minder zonder iets
overview-csv-votes = Elke stemming als CSV
overview-csv-files = Elk bestand als CSV
