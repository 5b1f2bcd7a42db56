# Model-made translation. Corrections are welcome: see docs/languages.md.

## Shared by the page and the command line

percent = { $number }%
millions = { $number } miljoen
list-and = { $first } en { $last }
list-and-more = { $first } en nog { $more }
seats = { $count ->
        [one] 1 zetel
       *[other] { $count } zetels
    }
facts-size = { $voters ->
        [one] 1 kiezer
       *[other] { $voters } kiezers
    } · { $projects } { $of ->
        [seats] { $projects ->
            [one] kandidaat
           *[other] kandidaten
        }
       *[money] { $projects ->
            [one] project
           *[other] projecten
        }
    }
facts = { facts-size } · { $budget }
project-heading = { $of ->
        [seats] Kandidaat
       *[money] Project
    }
cost-heading = Kosten
total-heading = { $kind ->
       *[approval] Stemmen
        [score] Punten
        [ranked] Rangpunten
    }
result = { $of ->
        [seats] { $winners ->
            [0] Niemand is verkozen
            [one] 1 kandidaat is verkozen
           *[other] { $winners } kandidaten zijn verkozen
        }, voor { $budget }.
       *[money] { $winners ->
            [0] Geen enkel project krijgt geld.
            [one] 1 project krijgt geld: { $spent } van het budget van { $budget }.
           *[other] { $winners } projecten krijgen geld: samen { $spent } van het budget van { $budget }.
        }
    }

phase-free = kost niets
phase-equal-shares = { $of ->
        [seats] stemkracht van voorstanders
       *[money] rekeningen van voorstanders
    }
phase-utilitarian = { $of ->
        [seats] restzetel
       *[money] restgeld
    }
phase-spent-score = bod van voorstanders
phase-phragmen = aangevulde rekeningen
phase-greedy = meeste stemmen
phase-bounded-overspending = rekeningen, zo nodig aangevuld

tie-by-cost = de lagere kosten
tie-by-votes = het hogere aantal stemmen
tie-by-order = de hogere plek op de lijst
tie-by-lot = de loting met startcode ‘{ $seed }’

stop-all-fit = { $of ->
        [seats] Er is een zetel voor elke kandidaat met een stem, dus er wordt niets verhoogd.
       *[money] Alle projecten met een stem passen in het budget, dus er wordt niets verhoogd.
    }
stop-nothing-else-fits = { $of ->
        [seats] Daarmee is elke zetel gevuld.
       *[money] In wat over is, past dan geen ander project meer.
    }
stop-nothing-else-allowed = In wat over is, past dan niets anders dat de regels toestaan.
stop-next-overspends = { $of ->
        [seats] Bij { $share } zouden de winnaars { $spent } nodig hebben.
       *[money] Bij { $share } zouden de winnaars { $spent } kosten, en dat is te veel.
    }
stop-all-higher-overspend = { $of ->
        [seats] Met meer zouden er te veel kandidaten worden verkozen.
       *[money] Met elk hoger aandeel zou er te veel worden uitgegeven.
    }
stop-no-contender-left = Bij dit aandeel is alles wat mee kon doen gekozen of uitgesloten.

comparison = { $outcome ->
        [one] 1 kiezer ziet
       *[other] { $outcome } kiezers zien
    } meer eigen keuzes winnen bij ‘{ $rule }’, en { $greedy } bij ‘meeste stemmen gelden’.
comparison-kept = Dus de uitslag van ‘{ $rule }’ blijft staan.
comparison-adopted = Dus de uitslag van ‘meeste stemmen gelden’ telt.

source-equal-shares = Gelijke delen
source-spent-score = Bestede score
source-greedy = Meeste stemmen gelden
source-bounded-overspending = Beperkt rood staan
source-exact-shares = Exacte delen
source-phragmen = Phragmén
source-greedy-no-skip = Meeste stemmen, zonder overslaan
source-set-aside = { $rule } (vervallen)
source-official = Officiële uitslag

## The guarantee

promise-ejr-plus = { $of ->
        [seats] Deze regels beloven dat geen groep wordt overgeslagen. Stel dat een groep groot genoeg is voor een aantal zetels, en dat ze allemaal dezelfde verliezer steunen. Dan heeft minstens één van hen al zoveel winnaars. Dit heet EJR+.
       *[money] Deze regels beloven dat geen groep wordt overgeslagen. Stel dat een groep met de eigen aandelen een project kan betalen dat ze allemaal willen, boven op wat ieder van hen al kreeg. Dan krijgt dat project geld. Dit heet EJR+.
    }
promise-ejr-in-projects = Deze regels beloven eerlijkheid in het aantal projecten. Kan een groep met de eigen aandelen een paar projecten kopen die ze allemaal willen? Dan krijgt één van hen er minstens zoveel. Dit heet EJR. De test voor EJR+ meet kosten, dus een goede telling met deze regels kan daarvoor zakken.
promise-ejr-in-points = Deze regels beloven eerlijkheid in punten. Kan een groep met de eigen aandelen { $of ->
        [seats] een paar kandidaten een zetel geven die ze allemaal steunen? Dan krijgt één van hen winnaars die evenveel punten waard zijn, op één kandidaat na.
       *[money] een paar projecten kopen die ze allemaal willen? Dan krijgt één van hen winnaars die evenveel punten waard zijn, op één project na.
    } Dit heet EJR op één project na.
promise-none = Voor deze regels en stembiljetten geldt geen van de garanties die deze app kent.
promise-none-clauses = Er geldt geen garantie, want het reglement kan uitsluiten wat een groep zou kunnen betalen.
promise-none-compared = Deze regels beloven vooraf niets, want na de vergelijking kan de uitslag van ‘meeste stemmen gelden’ tellen.
audit-needs-ticks = De test voor EJR+ werkt alleen bij stembiljetten met vinkjes.
audit-leaves-out = Geen belofte of test geldt hier voor wat de regels uitsluiten. Uitgesloten: { $count }.
audit-passes = { $of ->
        [seats] Geen groep heeft recht op nog een zetel.
       *[money] Geen groep heeft recht op nog een project.
    }
violation-got-nothing = { $voters ->
        [one] 1 kiezer heeft recht op { $owed } en kreeg
       *[other] Deze { $voters } kiezers hebben recht op { $owed } en kregen
    } { $of ->
        [seats] niemand.
       *[money] niets.
    }
violation-got-little = { $voters ->
        [one] 1 kiezer heeft recht op { $owed } en kreeg niet
       *[other] Deze { $voters } kiezers hebben recht op { $owed }, en niemand van hen kreeg
    } meer dan { $got }{ $of ->
        [seats] .
       *[money] {" "}aan projecten.
    }
violation-group-nothing = { $voters ->
        [one] Die kiezer stemde
       *[other] Ze stemden allemaal
    } op verliezer { $project }, en op geen enkele winnaar.
violation-group-little = Het zijn de voorstanders van verliezer { $project } van wie de winnaars hoogstens { $got } { $of ->
        [seats] hebben.
       *[money] kosten.
    }
violation-sum-nothing = Hun { $of ->
        [seats] stemkracht is
       *[money] aandelen zijn
    } { $voters } × { $share } { $equals } { $owed }. Er is maar { $cost } nodig.
violation-sum-little = Hun { $of ->
        [seats] stemkracht is
       *[money] aandelen zijn
    } { $voters } × { $share } { $equals } { $owed }. Wat ze kregen, kost samen met deze keuze maar { $got } + { $cost } = { $both }.

## The verifier: what is right

verdict-right = De telling klopt.
verdict-partly = Dit is een gedeeltelijke controle. Die bevestigt de winnaars niet.
checked-election = Het is een telling van deze stemming: { $voters ->
        [one] 1 stembiljet
       *[other] { $voters } stembiljetten
    }, en { $projects ->
        [one] 1 totaal dat klopt.
       *[other] { $projects } totalen die kloppen.
    }
checked-books = { $rounds ->
        [0] Er zijn geen rondes, en er is niets uitgegeven.
        [one] In de enige ronde zijn de betalingen samen precies de kosten van de winnaar.
       *[other] In alle { $rounds } rondes zijn de betalingen samen precies de kosten van de winnaar.
    }
checked-accounts = Geen kiezer betaalt voor iets zonder het te steunen, of meer dan er op de rekening staat.
checked-regulation = Elke bepaling van het reglement is nageleefd.
checked-rivals = In geen enkele ronde stond een concurrent er beter voor, en elke gelijke stand is volgens de regels beslist.
checked-end = De telling is niet te vroeg gestopt en bleef binnen het budget.
checked-base-share = Het aandeel is een gelijk deel van het budget, want deze regels verhogen het nooit.
checked-shares = Het aandeel stijgt zo ver als de regels zeggen. { $count ->
        [one] 1 aandeel is
       *[other] { $count } aandelen zijn
    } nageteld.
checked-comparison = De vergelijking met ‘meeste stemmen gelden’ klopt: { $outcome } tegen { $greedy }.
unchecked-shares = Niet gecontroleerd: of het aandeel zo ver stijgt als de regels zeggen. Nagetelde aandelen: { $counted } van { $all }.
flag-quick = Laat --quick weg om alles te controleren.

## The verifier: what is wrong

fault-json = Dit is geen logboek van een telling: { $cause }.
fault-format = Het logboek heeft formaat { $format }, en dat kent deze versie niet.
fault-election = Het logboek hoort niet bij deze stemming. ‘{ $what }’ is { $stated } in het logboek, maar { $found } in de stemming.
fault-step = De stap in het logboek is 0.
fault-shut-out = Het overtreedt een bepaling van het reglement.
fault-undefined = Het verslag combineert opties die samen niet gedefinieerd zijn.
fault-opening-balance = De rekeningen beginnen niet met wat de regel ze geeft.
fault-in-round = Ronde { $round }, project ‘{ $project }’: { $fault }
fault-no-such-project = Dat project zit niet in de stemming.
fault-funded-twice = Het had al geld gekregen.
fault-barred = Het is ingetrokken of haalt het minimum aantal stemmen niet, dus het kan geen geld krijgen.
fault-overspent = Het past niet in wat er van het budget over is.
fault-fields = De ronde heeft niet de velden van de fase ‘{ $phase }’.
fault-overdrawn = Een voorstander zou meer betalen dan er op de rekening staat.
fault-books = De boekhouding klopt niet. De voorstanders betalen { $paid } en de gezamenlijke pot { $common }, maar het kost { $cost }.
fault-count-was-over = De telling had vóór deze ronde moeten stoppen.
fault-phase = De fase van de ronde is ‘{ $stated }’, maar ‘{ $rival }’ was aan de beurt, in de fase ‘{ $due }’.
fault-rival = ‘{ $rival }’ stond er beter voor en had deze ronde moeten winnen.
fault-tie-lost = Het staat gelijk met ‘{ $rival }’, en dat gaat bij gelijke stand voor.
fault-terms = De ronde vermeldt { $stated }, maar de regels geven { $due }.
fault-tie-record = De gelijke stand is verkeerd vastgelegd. { $rivals ->
        [0] Geen ander project was even goed.
        [one] 1 ander project was even goed.
       *[other] { $rivals } andere projecten waren even goed.
    }
fault-ends-early = De rondes stoppen te vroeg. Hierna moet ‘{ $project }’ geld krijgen, in de fase ‘{ $phase }’.
fault-winners = De lijst met winnaars is niet gelijk aan de projecten uit de rondes.
fault-spent = Volgens het logboek is er { $stated } uitgegeven, maar de winnaars kosten { $found }.
fault-share-raised = Het aandeel is { $share }, maar met deze opties moet het { $base } zijn.
fault-share-off-step = Het aandeel is { $share }. Dat is niet { $base } en ook geen hoger veelvoud van de stap { $step }.
fault-share-too-low = Het aandeel is { $share }, maar het hogere aandeel { $higher } blijft ook binnen het budget.
fault-share-too-high = Het aandeel is { $share }, maar het had niet hoger mogen worden dan { $lower }.
fault-raising-record = De verhoging van het aandeel is verkeerd vastgelegd.
fault-comparison = De vergelijking klopt niet. Het aantal kiezers is { $outcome } voor de telling en { $greedy } voor ‘meeste stemmen gelden’. Die laatste uitslag telt alleen als er meer kiezers voor zijn.
fault-comparison-unasked = Het logboek bevat een vergelijking, maar de opties vragen daar niet om.

## The command line

cli-error = fout: { $cause }
cli-notice = melding: { $notice }
cli-answering = Het antwoord wordt berekend…
cli-checking = Elk aandeel wordt gecontroleerd (--quick controleert er minder)…
cli-checked-simulation = Simulatie: dit is niet de officiële uitslag, en de controle zegt daar niets over.
cli-progress = { $doing } { $percent ->
        [0] { $seconds } s.
       *[other] { $percent }%, { $seconds } s.
    } Ctrl+C stopt.
batch-no-files = De map bevat geen .pb-, .json- of .zip-bestand.
batch-not-folder = Dit is een bestand. Geef ‘batch’ de map waarin het staat, of gebruik ‘count’.
batch-skipped = Alleen de .pb-, .json- en .zip-bestanden van de map zelf worden geteld. Niet geteld: { $names }.
cli-folder = Dit is een map. Noem de bestanden van één stemming, zoals MAP/*.pb, of gebruik ‘batch’ voor veel stemmingen.
batch-one-by-one = { $cause } Deze bestanden worden een voor een geteld.
batch-left-out = Weggelaten bestanden of tellingen: { $count }. De andere rijen zijn compleet.
cli-publish-no-site = Dit is geen site van Common Purse. Noem de map met index.html en build-…, zoals dist of de uitgepakte zip van een versie.
cli-publish-town-site = Dit is de eigen site van een gemeente, en publiceren zou de naam en de stemming verwijderen. Download de site opnieuw uit de app, of begin met de zip van een versie.
cli-publish-address = Het adres van de site moet eruitzien als https://example.org/map, zonder ‘?’, ‘#’ of spatie.
cli-publish-no-address = Zoekmachines hebben volledige adressen in de sitemap nodig. Geef dat van de site met --url.
cli-publish-no-folder = Deze map bestaat niet.
cli-publish-no-files = De map bevat geen .pb-bestand, geen zip en geen JSON-bestand van Common Purse.
cli-publish-passed-over = Alleen .pb-bestanden, zips en JSON-bestanden van Common Purse worden gepubliceerd. Niet gepubliceerd: { $names }.
cli-publish-name-taken = Zo heet de lijst van stemmingen, dus het bestand heeft een andere naam nodig.
cli-publish-inside-site = Publiceren leegt de map waarin dit bestand staat. Verplaats je bestanden eerst uit de site.
cli-publish-too-slow = Het duurde meer dan { $seconds } s. --time-limit staat meer toe.
cli-publish-crashed = Het programma is erop vastgelopen. Dat is een fout van Common Purse.
cli-publish-skipped = Overgeslagen: { $cause }
cli-publish-one-by-one = Een voor een vermeld: { $cause }
cli-publish-none = Geen enkel bestand in { $folder } kon worden gepubliceerd.
cli-publish-unwritable = Schrijven is mislukt: { $cause }
cli-publish-done = Gepubliceerde bestanden: { $files }. Stemmingen: { $votes }. Overgeslagen bestanden: { $skipped }.
cli-table-rules = Regels: { $flags }
cli-table-share = Het aandeel van elke kiezer is { $share }.
cli-table-share-raised = Het aandeel van elke kiezer is verhoogd van { $base } naar { $share }. { $reason }
table-round = Ronde
cli-table-cap = { $kind ->
        [score] Max. per punt
       *[approval] Max. per kiezer
    }
cli-table-cap-at = { $cap } bij keuze { $position }
cli-table-paid = Gewonnen met
table-tie = In ronde { $round } is de stand gelijk met { $rivals ->
        [one] 1 andere keuze
       *[other] { $rivals } andere keuzes
    }. ‘{ $project }’ wint door { $reason }.

## Spreadsheets. Each line of a heading message heads one column.

table-yes = ja
table-no = nee
table-results = Uitslag
table-results-headings =
    Id
    Naam
    Categorie
    Kosten
    Stemmen of punten
    Voorstanders
    Wint
    Ronde
    Wint officieel
table-rounds = Rondes
table-rounds-headings =
    Ronde
    Id
    Naam
    Fase
    Kosten
    Kiezers die betaalden
    Hoogste betaling per stem of punt
    Hetzelfde, exact
    Doorzochte plaatsen
    Uit de gezamenlijke pot
    Besteed tot nu toe
    Aandeel per kiezer
    Gelijke stand beslist door
