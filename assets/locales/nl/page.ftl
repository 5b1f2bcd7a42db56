# Model-made translation. Corrections are welcome: see docs/languages.md.

## Every screen

app-name = Common Purse
page-title = { $screen } · Common Purse
screens = De geopende stemming
screen = { $screen ->
        [election] Stemming
       *[count] Telling
        [results] Uitslag
        [examples] Voorbeelden
        [import] Inlezen
        [mine] Mijn stemmingen
        [my-vote] Mijn stem
        [project] Project
        [district] Mijn wijk
        [compare] Vergelijken
        [fairness] Vergelijken
        [what-if] Wat als
        [report] Verslag
        [cities] Steden
        [all-votes] Alle stemmingen
        [website] Eigen site
        [learn] Leren
        [class] Klasstemming
        [vote] Je stembiljet
        [home] Start
        [run] Houd een stemming
        [lesson-plan] Lesplan
        [sandbox] Zandbak
        [worksheet] Werkblad
        [side-by-side] Vergelijken
    }
menu = Menu
skip = Naar de inhoud
language = Taal
theme = Thema
theme-name = { $theme ->
       *[system] Volg apparaat
        [light] Licht
        [dark] Donker
    }
foot-private = De telling gebeurt op je apparaat, en alles wat je invult blijft daar, tenzij je het zelf verstuurt.
foot-translated = Deze vertaling is gemaakt door een AI-model.
part-loading = Laden…
part-failed = Dit deel van de app kon niet worden opgehaald. Controleer je verbinding. Is de site net bijgewerkt? Herlaad dan de pagina.
try-again = Probeer weer
open-file = Open bestand
address-bare = Dit adres noemt geen stemming, en toont daarom ‘{ $title }’.
for-auditors = Voor controleurs
more = Meer
type-election = Stemming intypen
untitled = Jouw stemming
rules-button = Regels
rules-button-detail = : { $rules }
watch-count = Bekijk de telling
new-election = Nieuwe stemming
dismiss = Sluit
cancel = Annuleer
change-came = Erbij: { $winners }
change-went = Eraf: { $winners }
change-none = De winnaars zijn dezelfde als eerst.
change-all = Noem ze allemaal

## Waiting

progress-opening = Bestand lezen…
progress-counting = Tellen…
progress-checking = Controleren…
progress-charting = Tellen met andere aandelen…
progress-shares = Tot nu toe { $tried ->
        [one] 1 aandeel
       *[other] { $tried } aandelen
    } geprobeerd, tot { $share } per kiezer.
progress-coarser = Verhoog liever in stappen van { $step }. Dat is sneller, maar kan andere winnaars geven.
count-stopped = De telling is gestopt.
query-cancelled = Dit is gestopt.
count-again = Tel opnieuw
nothing-to-count = Er is nog niets te tellen. { $cause }
go-to-editor = Vul de stemming in
go-to-examples = Probeer een voorbeeld

## Refusals and notices

refused-file = ‘{ $name }’ is niet geopend.
refused-kept = De stemming die al open was, is niet veranderd.
file-gone = Het bestand kon niet worden gelezen. Misschien is het verplaatst of gewijzigd.
fetch-failed = Er kon niets worden opgehaald van { $address }. Misschien ben je offline, of mogen andere sites de bestanden daar niet lezen. Sla het bestand zelf op en open het dan hier.
fetch-refused = De site gaf geen bestand voor { $address }. Het antwoord was { $status }.
worker-failed = De telling kon niet worden afgemaakt. Misschien heeft dit apparaat te weinig geheugen.
answer-decimal = { $mark ->
       *[point] Decimalen na een punt: 1.5
        [comma] Decimalen na een komma: 1,5
    }
answer-encoding = Tekstcodering
answer-send = Open hiermee
notices = { $count ->
        [one] 1 melding
       *[other] { $count } meldingen
    } over deze stemming
notices-short = { $count ->
        [one] 1 melding
       *[other] { $count } meldingen
    }
notice-apply = Pas een minimum van { $votes } toe
notice-apply-clauses = Pas de regels van het bestand toe

## The examples

examples-heading = Voorbeelden
examples-about = Elk voorbeeld is klein genoeg om zelf te volgen, en laat één idee zien.
example-name = { $example ->
       *[example-1] Voorbeeld 1
        [red-and-blue] 51 rood, 49 blauw
        [one-big-or-many-small] Eén groot of veel klein
        [points] Een fan komt tekort
        [ranked] Tweede keuzes tellen
        [committee] Drie zetels
        [a-little-short] Net te weinig
    }
example-title = { $example ->
       *[example-1] Voorbeeld 1: 20 stemmen verslaan 46
        [red-and-blue] 51 rood, 49 blauw
        [one-big-or-many-small] Eén groot of veel klein
        [points] Punten: een fan komt tekort
        [ranked] Rangordes: tweede keuzes tellen
        [committee] Een commissie van drie
        [a-little-short] Net te weinig
    }
example-about = { $example ->
       *[example-1] 100 kiezers verdelen € 1.000 over negen projecten. Als de meeste stemmen gelden, krijgt de ene groep vijf winnaars en een andere geen enkele.
        [red-and-blue] Als de meeste stemmen gelden, krijgen 51 rode kiezers alle 10 projecten. Met gelijke delen krijgt rood er 5 en blauw ook. Zonder verhoogd aandeel krijgt blauw er maar 4.
        [one-big-or-many-small] Iedereen wil het zwembad, maar dat kost het hele budget. Is één groot project meer waard dan zes kleine? Dat kies je zelf bij de regels.
        [points] Kiezers geven elk project hoogstens 5 punten, en betalen meer waar ze meer gaven. Eén kiezer komt bij een betaling tekort, en de anderen leggen bij.
        [ranked] Een klas zet vijf uitjes op volgorde. Als de eerste keuzes niets meer kunnen betalen, doen de tweede keuzes mee.
        [committee] Vier kiezers steunen A, B en C, en twee steunen D. Een derde van de kiezers haalt een derde van de zetels.
        [a-little-short] Acht van de tien kiezers willen het zwembad, maar hun aandelen zijn net niet genoeg. Gelijke delen laat het grootste deel van het budget over. Andere regels niet.
    }
example-welcome = { $example ->
       *[example-1] De Methode van Gelijke Delen geeft elke kiezer een gelijk deel van een publiek budget. Druk op Speel en zie hoe ze het uitgeven.
        [red-and-blue] 51 kiezers willen de rode projecten en 49 de blauwe. Moet rood al het geld krijgen?
        [one-big-or-many-small] Iedereen wil het zwembad, maar dat kost evenveel als de zes kleine projecten samen.
        [points] Kiezers geven elk project hoogstens 5 punten. Let op de fan, links in beeld.
        [ranked] Twaalf leerlingen zetten hun favoriete uitjes op volgorde. Zie hoe na de eerste ook de tweede keuzes meedoen.
        [committee] Vier kiezers steunen A, B en C, en twee steunen D. Moeten die vier alle drie de zetels krijgen?
        [a-little-short] Acht van de tien kiezers willen het zwembad, en hun aandelen zijn bijna genoeg. Moeten ze het krijgen?
    }
example-hint = Druk op een { $of ->
        [seats] kandidaat
       *[money] project
    } om te zien wie betaalt, of op een kolom om de rekeningen van die kiezers te volgen.
example-credit = Naar Example 1 in ‘Method of equal shares’ op Wikipedia. De stembiljetten zijn een reconstructie, en wie B, F en I steunt hebben we zelf gekozen.
variation = { $variation ->
       *[greedy] Als de meeste stemmen gelden
        [bare] Zonder verhoogd aandeel
        [points] Als elk project even zwaar telt
        [phragmen] Met aangevulde rekeningen
        [spent-score] Met bestede score
        [bounded-overspending] Met beperkt rood staan
        [exact-shares] Als iedereen evenveel betaalt
        [phragmen-alone] Vanaf lege rekeningen (Phragmén)
        [greedy-no-skip] Op stemmen, zonder overslaan
    }
examples-city = Een echte stad
examples-city-about = Veel steden publiceren hun stembiljetten als .pb-bestand. Sla er een op en open het hier. Het blijft op je apparaat.
examples-city-choose = Kies een .pb-bestand
examples-city-source = Zoek er een bij Pabulib
examples-own = Je eigen stemming
examples-own-about = Lees een spreadsheet of een online formulier in. Of typ zelf een budget, een paar projecten en de stembiljetten.

## The stage

back = Terug
play = Speel
pause = Pauze
next = Verder
speed = Tempo
timeline = Tijdlijn
stop-start = Start
stop-result = Uitslag
keys-hint = Met ← en → zet je een stap, met spatie speel je af.
beats-label = De delen van deze ronde
beat-compare = Vergelijk
beat-supporters = Vraag
beat-pay = Betaal
show-maths = Toon de sommen
show-table = Toon de rekeningen als tabel
go-to-results = Bekijk de hele uitslag
meter = { $spent } van { $budget } { $of ->
        [seats] gevuld
       *[money] besteed
    }
rows-label = { $of ->
        [seats] Kandidaten
       *[money] Projecten
    }. Zet er een aan om te volgen.
rows-partial = {" "}· deel van { $count }
twins = +{ $count } net zo
columns-label = Volg de rekening van een kiezer
key-accounts = { $of ->
        [seats] Stemkracht per kiezer
       *[money] Rekening per kiezer
    }
key-purse = { $of ->
        [seats] De zetels
       *[money] De gezamenlijke pot
    }
key-left = { $of ->
        [seats] Nog ongebruikt
       *[money] Geld over
    }
key-may-spend = { $of ->
        [seats] Nog in te zetten
       *[money] Nog te besteden
    }
key-limit = { $of ->
        [seats] Vrije limiet, geen zetel
       *[money] Vrije limiet, geen geld
    }
key-pooled = { $of ->
        [seats] Ongebruikt, daarna samengevoegd
       *[money] Ongebruikt, door de pot besteed
    }
key-paid = { $of ->
        [seats] Naar een winnaar
       *[money] Betaald aan winnaar
    }
key-numbers = Het getal is de ronde van de winnaar.
key-hint = Wijs een kolom aan om die te volgen.
follow-project = Volg een { $of ->
        [seats] kandidaat
       *[money] project
    }
follow-none = Geen
follow-stop = Stop met volgen
set-aside-hidden = Er is ook geteld met ‘{ $rule }’. Die telling is na de vergelijking vervallen.
set-aside-watch = Bekijk die telling
set-aside-shown = Deze telling is na de vergelijking vervallen. Dit is niet de uitslag.
set-aside-leave = Bekijk de telling die geldt
accounts-caption = De rekeningen { $rounds ->
        [0] bij de start
       *[other] na ronde { $rounds }
    }
accounts-voters = Kiezers
accounts-ballot = Stembiljet
accounts-each = Elk heeft
accounts-average = Elk heeft gemiddeld
accounts-are-columns = Elke rij is één kolom van de afbeelding, van links naar rechts.
accounts-exact = Exact

## The results

wins = wint
wins-leftover = uit de rest
over-budget = boven budget
wins-otherwise = anders betaald
loses = verliest
official-same = Dit zijn precies de officiële winnaars.
winners-heading = Winnaars
winners-how = { $of ->
        [seats] Wat de zetel kostte
       *[money] Hoe het is betaald
    }
winners-filled = { $filled ->
        [one] De winnaar met een niet-ingekleurd nummer is
       *[other] De { $filled } winnaars met een niet-ingekleurd nummer zijn
    } toegevoegd om { $of ->
        [seats] de zetels te vullen die met stemkracht alleen leeg bleven.
       *[money] het geld op te maken dat van de aandelen overbleef.
    }
won-accounts = Voorstanders betaalden { $even ->
        [yes] {""}
       *[no] hoogstens{" "}
    }{ $price } { $kind ->
        [score] per punt
       *[approval] per persoon
    }
won-ranked = Betaald door { $voters ->
        [one] 1 kiezer
       *[other] { $voters } kiezers
    } met deze keuze { $position ->
        [1] op 1
       *[other] in de top { $position }
    }
won-free = Het kost niets
won-with = Gewonnen met: { $how }
losers-heading = { $of ->
        [seats] Niet verkozen
       *[money] Krijgt geen geld
    }
losers-why = Waarom niet
show-all = Toon alle { $count }
lost-barred = Uitgesloten: { $why }
lost-no-votes = Niemand stemde hierop
lost-short = { $round ->
        [0] De voorstanders hadden samen maar { $held } aan { $of ->
            [seats] stemkracht
           *[money] aandelen
        }
       *[other] De voorstanders hadden na ronde { $round } nog maar { $held }
    }
lost-no-room = { $of ->
        [seats] Er was geen zetel meer
       *[money] Het paste niet meer
    } na ronde { $round }
lost-unaffordable = De voorstanders hadden te weinig
lost-outranked = { $of ->
        [seats] Anderen gingen voor en kregen de zetels
       *[money] Andere projecten gingen voor en maakten het budget op
    }
outcomes-heading = Wat de kiezers krijgen
outcomes-more = Meer manieren om te vergelijken
outcomes-spent = Besteed
outcomes-average = Winnaars per kiezer
outcomes-nothing = Kiezers zonder winnaar
chart-voters = Aantal kiezers, naar hoeveel van hun keuzes winnen
chart-voters-axis = Winnaars die de kiezer koos
raising-heading = { $of ->
        [seats] Hoeveel stemkracht krijgt een kiezer?
       *[money] Hoeveel mag een kiezer besteden?
    }
raising-base = Bij gelijk verdelen krijgt elke kiezer { $share }. Daarmee { $of ->
        [seats] vullen de kiezers { $spent } van de { $budget }.
       *[money] besteden de kiezers { $spent } van het budget van { $budget }.
    }
raising-raised = { $all ->
        [yes] Toch verhogen deze regels het aandeel,
       *[no] Daarom is het aandeel verhoogd,
    } in stappen van { $step }, tot { $share }.
raising-kept = Het aandeel is niet verhoogd.
raising-off = Deze regels verhogen het aandeel nooit.
chart-ask = Grafiek van de { $of ->
        [seats] zetels
       *[money] uitgaven
    } bij elk aandeel
chart-spending = { $of ->
        [seats] Zetels die de kiezers vullen
       *[money] Wat de kiezers besteden
    } bij elk aandeel
chart-spending-axis = { $of ->
        [seats] Stemkracht
       *[money] Aandeel
    } per kiezer
chart-over = { $of ->
        [seats] Meer dan { $budget }
       *[money] Boven het budget van { $budget }
    }
chart-used = Gebruikt: { $share }
chart-falls = Met een hoger aandeel kunnen de uitgaven dalen, doordat andere winnaars voorgaan. Tussen { $low } en { $high } dalen ze van { $more } naar { $less }. { $count ->
        [one] Een driehoekje geeft de daling aan.
       *[other] Driehoekjes geven de { $count } dalingen aan.
    }
chart-sampled = Om tijd te sparen telt de grafiek bij { $count } aandelen, op gelijke afstand van elkaar. Veranderingen daartussen kunnen ontbreken.
guarantee-heading = Is het eerlijk voor elke groep?
audit-about = De test hieronder heet EJR+. Die zoekt een groep die met de eigen aandelen een verliezer kan betalen, boven op wat de groep al kreeg.
audit-verdict-passes = Geen groep wordt overgeslagen
audit-verdict-fails = Een groep wordt overgeslagen
audit-verdict-unpromised = Deze regels beloven dit niet
check-heading = Klopt de telling?
check-about = Een tweede programma loopt de telling na. Het gebruikt niets van het rekenwerk van het eerste.
check-unfinished = Dit is afgedrukt voordat er een controle klaar was.
check-ask = Controleer de telling
check-part = Controleer snel alleen een deel
check-rest = Controleer alles
check-wrong = De telling klopt niet. Meld dit alsjeblieft als fout in het programma.
transcript-about = In het logboek staat elke ronde exact. Met het logboek en het bestand van de stemming kan iedereen de telling controleren.
transcript-save = Logboek opslaan
