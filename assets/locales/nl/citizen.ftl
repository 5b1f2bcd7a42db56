# Model-made translation. Corrections are welcome: see docs/languages.md.

## Filling in a ballot

ballot-search = Zoek op naam of nummer
ballot-none-found = Niets gevonden met die naam.
ballot-more = Nog { $count } niet getoond. Zoek om meer te vinden.
ballot-points = Punten voor { $project }
ballot-how = { $kind ->
       *[approval] Vink aan waarop je hebt gestemd.
        [score] Typ de punten die je hebt gegeven.
        [ranked] Vink je keuzes op volgorde aan, je favoriet eerst.
    }
ballot-clear = Begin opnieuw

## My receipt

my-vote-heading = { $of ->
        [seats] Wat heeft mijn stem gedaan?
       *[money] Waar ging mijn geld heen?
    }
my-vote-private = Stembiljetten zijn anoniem, dus alleen jij weet welk van jou was. Wat je invult wordt niet verstuurd of bewaard, en is na herladen weg.
my-vote-linked = Deze bon hoort bij de keuzes in de link die je opende.
my-vote-waiting = Je bon verschijnt hier terwijl je het stembiljet invult.
my-vote-by-id = Of zoek een kiezer op
my-vote-id = Id of nummer van de kiezer
my-vote-whose = Deze bon is van: { $id }
my-vote-find = Zoek
my-vote-see = Bekijk mijn bon
my-vote-chosen = { $count } gekozen
my-vote-watch = Volg mijn rekening
my-vote-image = Opslaan als plaatje
my-vote-share = Link kopiëren
my-vote-shared = De link is gekopieerd. Iedereen die hem opent, ziet dit stembiljet.
print = Printen
receipt-title = Je bon
receipt-hypothetical = Een rekenvoorbeeld: niemand stemde precies zo. Dit zou je hebben betaald bij de prijzen van de echte telling.
receipt-blank = Dit stembiljet is blanco en heeft dus nergens aan meebetaald.
receipt-won = { $chosen ->
        [one] { $won ->
            [0] Je enige keuze heeft verloren.
           *[other] Je enige keuze heeft gewonnen.
        }
       *[other] { $won ->
            [0] Geen van je { $chosen } keuzes heeft gewonnen.
            [one] 1 van je { $chosen } keuzes heeft gewonnen.
           *[other] { $won } van je { $chosen } keuzes hebben gewonnen.
        }
    }
receipt-share = { $of ->
        [seats] Je stemkracht
       *[money] Je aandeel
    }
receipt-credited = Toen niemand kon betalen, kwam er op elke rekening evenveel bij.
receipt-left = Over
receipt-share-heading = Waarom { $of ->
        [seats] een stemkracht van { $share }?
       *[money] { $share }?
    }
receipt-left-heading = Wat is er met de rest gebeurd?
receipt-leftover-heading = { $of ->
        [seats] Je winnaars met een restzetel
       *[money] Je winnaars uit het restgeld
    }
receipt-lost-heading = Je keuzes die verloren
receipt-lost = { $why }. Er was { $cost } nodig.
receipt-alike = { $voters ->
        [one] 1 kiezer stemde
       *[other] { $voters } kiezers stemden
    } precies zo.
terms-in-round = Ronde { $round }. { $terms }
terms-free = Het kostte niets.
terms-purse = { $of ->
        [seats] Deze zetel kostte niemand stemkracht.
       *[money] Dit is betaald uit de gezamenlijke pot.
    }
terms-others = { $others ->
        [0] Jij betaalde als enige.
        [one] 1 andere kiezer betaalde mee.
       *[other] { $others } andere kiezers betaalden mee.
    }
terms-empty = Je had niets meer. { $others ->
        [0] Er betaalde ook niemand anders.
        [one] 1 andere kiezer betaalde.
       *[other] { $others } andere kiezers betaalden.
    }
terms-ran-out = Er werd { $asked } van je gevraagd, maar je kwam tekort en betaalde minder. { terms-others }
terms-ranked-higher = Deze keuze stond bij jou hoog, dus jij betaalde eerst, met alles wat je had. { terms-others }
terms-ranked-lower = Kiezers die deze keuze hoger zetten dan jij, betaalden alles.
terms-offered = Je betaalde { $part } van je bod. { terms-others }
terms-topped-up = De voorstanders betaalden alles wat ze hadden. { terms-others }
terms-filled = Deze winnaar is toegevoegd om { $of ->
        [seats] de restzetels te vullen.
       *[money] het restgeld op te maken.
    }
left-why = { $of ->
        [seats] Je stemkracht kan alleen naar kandidaten gaan die jij koos.
       *[money] Je aandeel kan alleen naar projecten gaan die jij koos.
    }
left-was-limit = Een verhoogd aandeel is een maximum. Wat je niet gebruikte, was dus nooit ergens voor opzijgezet.
left-went-back = Wat kiezers niet gebruikten, { $of ->
        [seats] bleef over als restzetels.
       *[money] bleef in de gezamenlijke pot.
    }
left-filled = { $of ->
        [seats] De telling gaf { $amount } aan
       *[money] Uit de gezamenlijke pot ging { $amount } naar
    } { $winners ->
        [one] 1 extra winnaar.
       *[other] { $winners } extra winnaars.
    }
left-unspent = { $of ->
        [seats] Uiteindelijk niet gevuld: { $amount }.
       *[money] Uiteindelijk bleef er { $amount } van het budget over.
    }
left-none-unspent = Uiteindelijk is { $of ->
        [seats] elke zetel gevuld.
       *[money] het hele budget uitgegeven.
    }
other-rule-same = Voor jouw keuzes had het niets uitgemaakt.
other-rule-count = { $theirs ->
        [0] Geen van je keuzes had dan gewonnen.
        [one] 1 van je keuzes had dan gewonnen, tegenover { $ours } hier.
       *[other] { $theirs } van je keuzes hadden dan gewonnen, tegenover { $ours } hier.
    }
other-rule-gained = Je had dan { $projects } wel gekregen.
other-rule-lost = Je had dan { $projects } niet gekregen.
mine-label = Mijn rekening
mine-has = Je hebt { $left }.
mine-pays = { $done ->
        [yes] Je betaalde { $paid } en houdt { $left } over.
       *[no] Je betaalt { $paid } van je { $left }.
    }
mine-free = Je koos hiervoor en betaalt niets. Je hebt { $left }.
mine-not-chosen = Je koos hier niet voor, dus je houdt je { $left }.

## A project's page

project-all = Hele uitslag
project-watch = Bekijk op het podium
project-working = We volgen het geld…
project-won = { $of ->
        [seats] Verkozen
       *[money] Gewonnen
    } in ronde { $round } van { $rounds }.
project-payers = Wie betaalde?
project-cost = { $of ->
        [seats] Een zetel kost
       *[money] Het kost
    }
payers-each = { $voters ->
        [one] 1 kiezer betaalde { $price }
       *[other] { $voters } kiezers betaalden elk { $price }
    }
payers-range = { $voters } kiezers betaalden { $least } tot { $most }
payers-ran-out = Dat was alles wat er nog op hun rekening stond.
payers-nothing = { $voters ->
        [one] 1 voorstander betaalde
       *[other] { $voters } voorstanders betaalden
    } niets
payers-nothing-why = Er stond niets meer op hun rekening{ $ranked ->
        [yes] , of deze keuze stond bij hen te laag om mee te betalen.
       *[no] .
    }
project-lost-because = Verloren. { $why }.
project-never = { $of ->
        [seats] Deze kandidaat verloor door te weinig steun.
       *[money] Dit project verloor door te weinig steun voor wat het kost.
    } { $voters ->
        [one] De enige voorstander had
       *[other] De { $voters } voorstanders hadden samen
    } { $held }, en er was { $cost } nodig.
project-fell = { $of ->
        [seats] Deze kandidaat verloor doordat de stemkracht van de voorstanders naar hun andere keuzes ging.
       *[money] Dit project verloor doordat het geld van de voorstanders naar hun andere keuzes ging.
    } { $voters ->
        [one] De enige voorstander begon
       *[other] De { $voters } voorstanders begonnen
    } met { $held }. Na ronde { $round } was er nog maar { $left } over, en er was { $cost } nodig.
project-no-room = Verloren doordat andere keuzes voorgingen. { $of ->
        [seats] Na ronde { $round } was er geen zetel meer over.
       *[money] Na ronde { $round } was er nog maar { $left } van het budget over, en er was { $cost } nodig.
    }
project-no-leftover = { $of ->
        [seats] Toen deze kandidaat aan de beurt kwam, was er geen restzetel meer.
       *[money] Toen het aan de beurt kwam, was er niet genoeg restgeld.
    }
project-no-fill = Bij deze regels konden alleen de eigen voorstanders ervoor betalen.
project-elsewhere = { $source }: { $wins ->
        [yes] wint.
       *[no] verliest.
    }
trail-heading = Waar { $of ->
        [seats] de stemkracht
       *[money] het geld
    } van de voorstanders heen ging
trail-start = Ze begonnen met
trail-shares = { $voters } × { $share }
trail-round = Won ronde { $round }
trail-left = Over na ronde { $round }
trail-rounded = Elk bedrag is afgerond, dus de som klopt misschien niet precies.
trail-later = Waar ze daarna voor betaalden
trail-end = Over aan het eind
race-own = { $of ->
        [seats] Deze kandidaat
       *[money] Dit project
    }
race-winner = Winnaar van de ronde
race-title = { $measure ->
       *[votes] De effectieve stemmen
        [price] De prijs
        [rank] Hoe ver in de rangordes is gezocht
        [offer] Het bod van de voorstanders
        [payers] Hoeveel de kosten konden delen
    }, per ronde
race-about = { $measure ->
       *[votes] Een voorstander met te weinig geld telt voor minder dan een hele stem. Wie de meeste effectieve stemmen heeft, wint de ronde.
        [price] Als voorstanders tekortkomen, moeten de anderen meer betalen. De laagste prijs wint de ronde.
        [rank] Het project dat de minste plaatsen nodig heeft, wint de ronde. Is dat gelijk, dan wint het project dat het minst vraagt.
        [offer] Voorstanders bieden een deel van wat ze nog hebben. Het beste bod wint de ronde.
        [payers] Alleen wie een gelijk deel kan betalen telt mee. De meeste betalers winnen de ronde.
    }
rescue-heading = Wat was er nodig om te winnen?
rescue-working = We tellen de hele stemming opnieuw, met wijzigingen…
rescue-cost = Het wint als het { $wins } kost in plaats van { $cost }. Bij { $loses } verliest het.
rescue-no-cost = Het verloor bij elk lager bedrag dat we probeerden.
rescue-voters = Deze keuze wint met { $wins ->
        [one] 1 extra kiezer die
       *[other] { $wins } extra kiezers die
    } { $alone ->
       *[yes] alleen hierop
        [no] hierop
    } { $wins ->
        [one] stemt
       *[other] stemmen
    }{ $kind ->
        [score] , met { $points } als score
       *[approval] {""}
    }.{ $loses ->
        [0] {""}
       *[other] {" "}Met { $loses } extra lukt het niet.
    }
rescue-companions = Voor een geldig biljet stemmen ze ook op { $projects }{ $kind ->
       *[approval] {""}
        [score] , met de laagste gegeven score
        [ranked] , op een lagere plaats
    }.
rescue-beyond-voters = Meer kiezers hadden niet geholpen.
rescue-no-voters = We vonden geen aantal extra kiezers waarmee het wint.
rescue-about = Elk getal komt uit een echte hertelling met dezelfde regels. We hebben niet elk getal geprobeerd, en een grotere wijziging helpt niet altijd.
rescue-try = Probeer het

## What if

what-if-heading = Wat als?
what-if-about = Probeer een wijziging uit op een kopie van de stemming. De echte uitslag blijft zoals hij is.
what-if-rules = Regels
what-if-same-rules = De echte regels
what-if-project = Wijzig een { $of ->
        [seats] kandidaat
       *[money] project
    }
what-if-choose = Kies…
what-if-voters = Extra kiezers alleen hiervoor
what-if-voters-among = Extra kiezers hiervoor, en voor { $projects } om het biljet geldig te maken
what-if-withdraw = Ingetrokken
what-if-forget = Zet dit terug
what-if-reset = Zet alles terug
what-if-waiting = Wijzig iets en zie welke winnaars erbij komen en afvallen.
what-if-real = Echte uitslag
what-if-changed = Wat als
what-if-came = Zou winnen, maar verloor in het echt
what-if-went = Zou verliezen, maar won in het echt
what-if-yours = Deze heb je gewijzigd.
what-if-same = De winnaars zouden dezelfde zijn.
what-if-open = Open als nieuwe stemming
what-if-title = Wat als: { $title }

## Who is served, in the comparison

fair-about = ‘Eerlijk’ kan veel betekenen. Hier meten we het op een paar manieren voor deze stemming.
fair-working = We meten…
fair-alone = Bij deze telling gelden de meeste stemmen. Kies ‘Gelijke delen’ bij Regels om de twee te vergelijken.
fair-official-same = De officiële winnaars zijn dezelfde als bij ‘{ $rule }’.
fair-better = ‘{ $rule }’ doet het beter
fair-level = Geen verschil
fair-nothing = { $ours } van de kiezers krijgt niets van wat ze kozen. Als de meeste stemmen gelden, is dat { $greedy }.
fair-winners = Gemiddeld krijgt een kiezer { $ours } van de eigen keuzes. Als de meeste stemmen gelden, is dat { $greedy }.
fair-money = Gemiddeld kosten de winnaars van een kiezer samen { $ours }. Als de meeste stemmen gelden, is dat { $greedy }.
fair-by-voter = Wat elke kiezer krijgt
fair-by-project = Wat wint
fair-by-group = Wie er iets aan heeft
fair-nothing-title = Kiezers die niets krijgen van wat ze kozen
fair-nothing-about = Korter is beter.
fair-money-title = Wat de winnaars van een kiezer samen kosten
fair-money-about = Per telling zijn de kiezers op dit bedrag gesorteerd en in vijf even grote groepen verdeeld.
fair-part = { $part ->
        [1] De groep die het minst krijgt
        [2] De tweede groep
        [3] De middelste groep
        [4] De vierde groep
       *[5] De groep die het meest krijgt
    }
fair-dots-title = { $kind ->
       *[approval] Stemmen
        [score] Punten
        [ranked] Rangpunten
    } en kosten
fair-dots-about = Elk teken is een project. Populaire staan bovenaan, dure staan rechts.
class-wins = { $both ->
        [yes] Wint bij beide
       *[no] Wint
    }
class-loses = { $both ->
        [yes] Verliest bij beide
       *[no] Verliest
    }
class-only = Wint alleen bij ‘{ $rule }’
fair-topic = { $topic ->
       *[category] Categorie
        [district] Wijk
    }
fair-topic-title = { $topic }: steun en { $of ->
        [seats] zetels
       *[money] uitgaven
    }
fair-topic-about = Elke balk is een deel van het geheel. Hoe dichter de balk van een telling bij de steun van de kiezers ligt, hoe evenrediger die telling is.
fair-support = Steun van kiezers
fair-unnamed = Niet opgegeven
fair-map-title = De projecten op de kaart
fair-map-about = Het noorden is boven.{ $missing ->
        [0] {""}
        [one] {" "}1 project heeft geen bruikbare locatie in het bestand.
       *[other] {" "}{ $missing } projecten hebben geen bruikbare locatie in het bestand.
    }
fair-map-place = Breedtegraad, lengtegraad
fair-map-scale = { $distance } km
fair-attribute = { $attribute ->
       *[age] Leeftijd
        [sex] Geslacht
        [neighborhood] Buurt
        [district] Wijk
    }
fair-women = Vrouwen
fair-men = Mannen
fair-group-nothing = { $attribute }: kiezers die niets krijgen
fair-group-winners = { $attribute }: winnaars per kiezer
fair-hidden = { $groups ->
        [one] 1 groep heeft minder dan { $least } kiezers en wordt niet getoond.
       *[other] { $groups } groepen hebben minder dan { $least } kiezers en worden niet getoond.
    }
figure-table = Toon als tabel
figure-save = Opslaan als SVG

## The report

record-heading = Verslag van de telling
record-date = Verslag gemaakt op { $date }.
record-print = Printen of opslaan als pdf
record-result = De uitslag
record-rules = De regels
record-equal-shares = De Methode van Gelijke Delen geeft elke kiezer een gelijk deel van { $of ->
        [seats] de zetels
       *[money] het budget
    } op een rekening. In elke ronde wordt één winnaar betaald van de rekeningen van de kiezers die ervoor kozen. { $kind ->
       *[approval] Zij betalen evenveel. Wie te weinig heeft, betaalt wat er nog is.
        [score] Zij betalen naar verhouding van de punten die ze gaven. Wie te weinig heeft, betaalt wat er nog is.
        [ranked] Eerst komen de eerste keuzes aan bod, dan de tweede, enzovoort. Wie de winnaar het hoogst zette, betaalt het eerst.
    } De rondes stoppen als er niets meer betaald kan worden.
record-option = { $option }: { $about }
record-minimum = Met een totaal onder { $votes } kan niets winnen.
record-ties = Bij gelijke stand wint: { $steps }.
record-rounds = De rondes
record-id = Id
record-so-far = Totaal tot nu toe
record-ties-heading = Gelijke standen
record-no-ties = In geen enkele ronde was de stand gelijk.
record-check = De controle
record-input = De invoer, en hoe je de telling herhaalt
record-file = Bestand
record-digest = SHA-256
record-command = Commando
record-exported = Geen enkel bestand bevat deze stemming zoals ze nu is. De invoer is dus het bestand dat deze pagina maakt. Bewaar het bij het verslag.
record-save-input = Invoerbestand opslaan
record-version = Geteld met Common Purse { $version }, in exacte breuken. Bedragen zijn alleen afgerond om ze te tonen.

## A city's own site

results-tabs = Over de uitslag
results-ask = Druk op een naam en zie waarom die won of verloor.
fair-missing = { $chart ->
       *[category] Het bestand deelt de projecten niet in categorieën in.
        [area] Het bestand deelt de projecten niet in naar gebied.
        [map] Het bestand heeft geen coördinaten voor een kaart.
        [age] Het bestand geeft de leeftijd van de kiezers niet.
        [sex] Het bestand geeft het geslacht van de kiezers niet.
        [home] Het bestand zegt niet waar de kiezers wonen.
    }
fair-all-hidden = { $attribute }: elke groep heeft minder dan { $least } kiezers, dus er wordt er geen getoond.
receipt-raised = { $would ->
        [yes] Je gelijke deel zou { $base } zijn geweest, en je had tot { $share } kunnen besteden.
       *[no] Je gelijke deel was { $base }, en je kon tot { $share } besteden.
    }
receipt-partial = Deze bedragen gelden alleen voor de keuzes die hier zijn ingevuld.
