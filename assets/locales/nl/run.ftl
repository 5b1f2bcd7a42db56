## The list of votes

class-unreadable = Aan de klasstemming die hier is opgeslagen, is niets veranderd. { $cause }
run-about = Verdeel samen een budget op school of in een vereniging, van de ideeën tot de poster. Zonder accounts en zonder server.
run-start = Begin een stemming
run-start-lesson = Klassenstemming in vijf minuten
run-kept = Op dit apparaat
run-all = Je stemmingen
run-untitled = Onze stemming
run-setting-up = In voorbereiding
run-have-file = Ik heb al een bestand
run-open = Open een bewaarde stemming of een bestand voor een stembureau
run-have-ballots = Tel stemmen die elders zijn verzameld
run-secrecy-heading = Wie ziet wat
run-secrecy = Wie iemands stempas, persoonlijke link of code heeft, kan dat biljet opzoeken. De organisator heeft ze allemaal, en zou kunnen zien welk biljet van wie is door te noteren wie welke kreeg. Stembussen en antwoorden vanuit huis zijn verzegeld. Na de sluiting bevat de link naar de bonnen alle biljetten, zonder namen. Dit is niet bedoeld voor een wettelijk bindende openbare verkiezing.
run-missing = Deze stemming staat niet op dit apparaat. Bewaar haar op het andere apparaat als bestand, en open dat hier.
run-save = Bewaar de stemming als bestand
run-second-copy = Op dit apparaat staat een andere versie van deze stemming, die is gelaten zoals ze was. Je ziet de versie uit het bestand. Beide staan bij ‘Je stemmingen’.
run-joined = { $is_changed ->
        [yes] Dit apparaat had de stemming al. Ze heeft nu de stempassen, biljetten en verbeteringen van beide kopieën.
       *[no] Dit apparaat heeft de stemming al, en het bestand heeft geen nieuwe stempassen of biljetten.
    }
run-save-about = Het bestand is je reservekopie, en verhuist de stemming naar een ander apparaat. Alle stempassen en biljetten staan erin, dus houd het voor jezelf.
run-again = Begin een nieuwe stemming met deze ideeën
run-delete = Verwijder deze stemming
run-delete-sure = De stempassen en biljetten zijn dan weg. Zonder bewaard bestand is geen stembus of antwoord van deze stemming ooit nog te lezen.
run-unsaved = { $is_full ->
        [yes] De opslag van deze browser is vol.
       *[no] Deze browser laat de pagina niets bewaren.
    } De laatste biljetten en wijzigingen zijn niet bewaard, en gaan verloren als je dit tabblad sluit of herlaadt.
run-fixed = Er kan al gestemd zijn, dus de namen, de kosten en de regel liggen vast.
run-fixes = Daarna liggen de namen, de kosten en de regel vast.
run-closed = Deze stemming is gesloten. Open haar eerst opnieuw.
run-closed-here = Dit apparaat is nu niet in gebruik
run-nothing-to-count = Er telt nog geen enkel biljet.
steps-label = Stappen van de stemming
step-rule = Regel
step-tickets = Stempassen
step-ballots = Biljetten
step-result = Uitslag
copy = Kopieer
file-vote = stemming
file-station = stembureau
file-box = stembus
file-links = links

## Ideas and the rule

ready-title = { $set ->
       *[trip] Ons klassenuitje
        [yard] Het schoolplein
        [council] De leerlingenraad
    }
ready-trip =
    Klimpark
    Boottocht
    Bioscoop
    Pizza eten
    Bowlen
    Museum
    Kampvuur
    IJsjes
ready-yard =
    Voetbaldoelen
    Klimmuur
    Schaduwbankjes
    Tafeltennis
    Fietsenhok
    Moestuin
    Watertappunt
    Muurschildering
class-heading = Onze klas stemt
class-for-teachers = Voor docenten
plan-ready = Begin met een kant-en-klare lijst
plan-own = Of maak er zelf een
plan-replace-sure = ‘{ $set }’ vervangt wat je hebt getypt.
plan-replace = Vervangen
plan-keep = De mijne houden
plan-ideas-heading = { $of ->
        [seats] Kandidaten
       *[money] Ideeën
    }
plan-name = Naam
plan-add = Regel erbij
plan-remove = Verwijder regel { $letter }
plan-most = Maximaal aantal keuzes
plan-any = vrij
plan-begin = Start de stemming
plan-voids-codes = Als je iets wijzigt, tellen de codes die telefoons al tonen niet meer.
plan-too-long = Dit zijn { $found } tekens, en het mogen er { $limit } zijn.
plan-no-name = Regel { $letter } heeft wel kosten, maar geen naam.
plan-name-twice = ‘{ $name }’ staat er twee keer.
plan-too-dear = ‘{ $name }’ kost meer dan het hele budget en kan dus nooit winnen.
plan-ideas = Voor een stemming heb je 2 tot { $limit } { $of ->
        [seats] kandidaten nodig.
       *[money] ideeën nodig.
    }
class-change = Wijzig de ideeën of de regel
plan-heading = Waarover gaan jullie stemmen?
plan-voters = Ongeveer hoeveel kiezers
plan-paste = Je kunt rijen uit een spreadsheet plakken.
plan-more = Meer instellingen
plan-tickets = Elke kiezer heeft een stempas nodig
plan-next = Verder: de regel
idea-details = Foto en beschrijving
idea-needs = Heeft zo’n { $voters } { $voters ->
        [one] kiezer
       *[other] kiezers
    } nodig
idea-description = Beschrijving
idea-proposer = Voorgesteld door
idea-by = Voorgesteld door { $proposer }
idea-picture = Kies een foto
idea-no-picture = Verwijder de foto
picture-unreadable = Dit is geen afbeelding die de browser kan openen. Sla haar op als JPEG of PNG.
agree-ask = Spreek de regel af
agree-about = Lees dit met je groep. Vanaf het eerste biljet ligt het vast.
agree-heading = Zo wordt er geteld
agree-choice = { $choice ->
       *[as-recommended] Gelijke delen, zoals aanbevolen
        [taught] Gelijke delen, zoals in de les
        [most-votes] Meeste stemmen gelden
    }
agree-raise = Blijft er genoeg over voor nog een winnaar, dan gaan alle delen evenveel omhoog en begint de telling opnieuw. { $of ->
        [seats] Er zijn nooit meer winnaars dan zetels
       *[money] De winnaars kosten nooit meer dan het budget
    }.
agree-fill = { $of ->
        [seats] Een zetel die nog vrij is, gaat naar de kandidaat met de meeste stemmen.
       *[money] Geld dat nog over is, gaat naar ideeën die erin passen, { $per_cost ->
            [yes] eerst naar die met de meeste stemmen voor hun kosten.
           *[no] eerst naar die met de meeste stemmen.
        }
    }
agree-ranks = Waar stemmen worden opgeteld, telt een hogere plaats op het biljet zwaarder.
agree-points = Waar stemmen worden opgeteld, telt elk punt als één stem.
agree-minimum = Wat niemand koos, kan niet winnen.
agree-tickets = Elke stempas is één stem. Wordt hij opnieuw gebruikt met dezelfde keuzes, dan telt hij één keer. Verschillen de keuzes, dan telt geen van die biljetten.
agree-open = Akkoord: open de stemming
agree-print = Print de regel en de ideeën
agree-back = Terug naar de ideeën
unspent-label = Geld dat overblijft
unspent-name = { $unspent ->
       *[kept] Blijft voor de volgende stemming
        [returned] Gaat terug naar de algemene kas
    }
unspent-fate = Geld dat overblijft, { $unspent ->
       *[kept] blijft voor de volgende stemming
        [returned] gaat terug naar de algemene kas
    }.
unspent-amount = Er blijft { $left } over.
unspent-none = Het hele budget is besteed.

## Tickets

tickets-heading = Een stempas voor elke kiezer
tickets-about = Een stempas werkt één keer, en vindt later de bon van de kiezer. Maak ze per groep, bijvoorbeeld per klas.
tickets-group = Groep, zoals een klas
tickets-count = Hoeveel
tickets-make = Maak de stempassen
tickets-slips = Print stempassen
tickets-ballots = Print papieren biljetten
tickets-links = Bewaar persoonlijke links
tickets-shuffle = Geprinte stempassen zijn voor stemmen op een scherm. Deel elke pas in één vorm uit, en schud ze eerst, zodat niemand weet wie welke heeft.
tickets-next = Verder: verzamel de biljetten
tickets-first = Nog niemand kan stemmen. Maak eerst de stempassen.
tickets-too-many = Een stemming kan in totaal { $limit } stempassen hebben.
slip-about = Je stempas. Laat hem aan niemand zien en bewaar hem: je vindt er straks je bon mee.
ticket-type = Typ de code van je stempas
ticket-go = Naar het stembiljet
ticket-length = Een stempas heeft { $length } letters en cijfers, maar dit zijn er { $found }.
ticket-slip = Dit is geen stempas voor deze stemming. Kijk of er een typfout in zit.
ticket-unknown = Zo’n stempas is voor deze stemming niet gemaakt.
ticket-used = Deze stempas is al gebruikt.
ticket-cancelled = Deze stempas is ingetrokken, en heeft dus geen stem.
ticket-unnumbered = Biljet zonder nummer
ticket-cancel-heading = Trek een stempas of een biljet in
ticket-cancel-about = Geen biljet met een ingetrokken stempas telt, waar het ook is ingevuld. Een stembureau weet dat niet, en neemt het toch aan.
ticket-cancel-which = Nummer, stempas of code
ticket-cancel = Trek in
ticket-is-cancelled = { $ticket } is ingetrokken.{ $was_used ->
        [yes] {" "}Hij is gebruikt, en het biljet telt niet.
       *[no] {""}
    }
ticket-restore = Herstel
ticket-twice-heading = Stempassen die twee keer zijn gebruikt
ticket-twice = { $ticket }: { $is_counted ->
        [yes] de keuzes zijn gelijk, dus hij telt één keer.
       *[no] de keuzes verschillen, dus geen van de biljetten telt.
    }
ticket-clashes = { $ticket } heeft nog een biljet met andere keuzes, dus geen van beide telt.
ticket-replace = Trek hem in en maak een nieuwe stempas

## Collecting

class-ways = Manieren om te stemmen
class-way = { $way ->
       *[device] Dit apparaat
        [phones] Telefoons
        [paper] Papier
        [stations] Stembureaus
        [home] Vanuit huis
    }
class-way-about = { $way ->
       *[device] Kiezers stemmen hier om de beurt. Niemand ziet een eerder biljet.
        [phones] Leerlingen scannen een QR-code. Elke telefoon geeft een korte code, die je typt, plakt of scant.
        [paper] Print de biljetten. De camera leest ze, of je typt ze over.
        [stations] Elke laptop neemt stemmen aan, ook offline. De stembus voeg je daarna toe.
        [home] Stuur persoonlijke links, en plak de antwoorden uit mail of chat.
    }
class-mix = Gebruik één manier, of combineer ze. Er is geen uitslag te zien tot je de stemming sluit.
class-count = { $count ->
        [0] Nog geen stembiljetten
        [one] 1 stembiljet binnen
       *[other] { $count } stembiljetten binnen
    }
class-overview = Alle manieren
phones-scan = Scan dit om te stemmen
phones-qr = QR-code met het adres van het stembiljet
phones-link = Open het stembiljet
phones-too-long = Dit is te lang voor een QR-code. Stuur de link.
phones-local = Dit adres werkt alleen op deze computer. Andere apparaten hebben de gepubliceerde site nodig.
phones-take = Voer de codes in
phones-codes = Typ of plak codes
phones-add = Voeg toe
phones-camera = Scan met de camera
phones-camera-stop = Stop de camera
phones-camera-view = Wat de camera ziet
phones-camera-failed = De camera kon niet starten. Sta haar toe in de browser, of kies een andere manier.
phones-take-back = Weer verwijderen
turnout-heading = Opkomst
turnout-group = Groep
turnout-no-group = Geen groep
turnout-of = { $voted } van { $tickets }
close = Sluit de stemming
close-sure = Zijn alle stembussen, biljetten en antwoorden toegevoegd? Alleen wat nu binnen is, telt.
close-surely = Ja, sluit haar
close-not-yet = Nog niet
intake-new = { $count ->
        [one] 1 nieuw biljet is binnen.
       *[other] { $count } nieuwe biljetten zijn binnen.
    }
intake-known = { $count ->
        [one] 1 was al binnen.
       *[other] { $count } waren al binnen.
    }
intake-line = Regel { $line }: { $cause }
intake-after = Na ‘{ $before }’: { $cause }
intake-file = { $name }: { $cause }
intake-more = En nog { $count } geweigerd.
intake-none = Hier is geen biljet gevonden. Een stembus is een bestand dat op .purse eindigt, en een antwoord is een lang woord dat met PURSE begint.
ballot-unfit = Deze keuzes passen niet op het biljet van deze stemming.
secret-show = Toon wat ik typ
camera-blurred = Het beeld is hier wazig, zodat anderen niets kunnen lezen. De camera ziet het scherp.

## The ballot

vote-how = { $kind ->
       *[approval] Vink alles aan wat je goed vindt.
        [score] Geef elke keuze 0 tot 5 punten.
        [ranked] Vink ze op volgorde aan, je favoriet eerst.
    }
vote-how-paper = { $kind ->
       *[approval] Zet een kruisje in het vakje van alles wat je goed vindt.
        [score] Kruis per regel één vakje aan voor 1 tot 5 punten, of geen voor 0.
        [ranked] Zet een kruisje in kolom 1 bij je favoriet, in kolom 2 bij de volgende, enzovoort.
    }
vote-most = Kies er hoogstens { $most }.
vote-budget = { $of ->
        [seats] We hebben { $budget } te vullen.
       *[money] We hebben { $budget } te besteden.
    }
vote-nickname = Bijnaam, als je wilt. De klas ziet die bij je keuzes.
vote-cast = Stem
vote-cast-blank = Stem blanco
vote-thanks = Je stembiljet is binnen
vote-next = Volgende kiezer
vote-show-code = Toon mijn code
vote-blank-sure = Je hebt niets gekozen. Kies iets, of druk nog eens om blanco te stemmen.
ballot-too-many = Dat zijn { $chosen } keuzes, maar het maximum per stembiljet is { $most }.
nickname-taken = Iemand heet al ‘{ $nickname }’. Kies een andere bijnaam.
code-heading = Laat dit aan je docent zien
code-qr = QR-code van je stembiljet
code-about = Je stem telt pas als je docent deze code heeft ingevoerd. Laat hem aan niemand anders zien.
code-shared-phone = Deel je dit apparaat?
code-another = Laat een ander stemmen
code-length = Een code voor deze stemming heeft { $length } letters en cijfers, maar deze heeft er { $found }.
code-slip = Er zit een typfout in deze code. Vergelijk hem met de telefoon.
code-other-vote = Deze code hoort bij een andere stemming.
vote-several = Kies er meerdere, dan telt je stem ook als je favoriet verliest.
vote-keep-ticket = { $has_tickets ->
        [yes] Bewaar je stempas. Je vindt er straks je bon mee.
       *[no] Je bon vind je straks met je code, of door je keuzes opnieuw aan te vinken.
    }
vote-leave = Stop zonder te stemmen
code-keep = Dit is mijn eigen telefoon: bewaar de code een dag, voor mijn bon
code-hand-in-first = Lever eerst je biljet in. Dit apparaat vergeet het.
reply-heading = Nog één stap: verstuur het
reply-about = Je stem telt pas als de organisator dit antwoord heeft. Stuur het naar degene van wie je de link kreeg, tenzij je al hebt gestemd: twee verschillende biljetten heffen elkaar op.
reply-send = Verstuur mijn biljet
reply-mail = Verstuur per e-mail
reply-subject = Mijn biljet: { $title }
reply-label = Je verzegelde biljet
reply-sealed = Het is verzegeld: alleen het apparaat van de organisator kan het lezen, ook in een groepschat. Houd je link of stempas voor jezelf.
reply-show = Laat het aan de camera van de organisator zien
reply-damaged = Dit verzegelde biljet is afgebroken of veranderd. Vraag er opnieuw om.
reply-other-vote = Dit verzegelde biljet is van een andere stemming.

## Polling stations

stations-too = Gebruik meer laptops als stembureau
stations-set-up = Inrichten
stations-about = Een stembureau toont alleen het biljet, en is alleen met je pincode te verlaten. Het kan zijn eigen biljetten niet lezen.
stations-make = Maak de link voor stembureaus
stations-link = De link voor stembureaus
stations-link-about = Open deze link op elke laptop. Er zitten geen foto’s in.
stations-file = Bewaar het bestand voor stembureaus
stations-file-about = In het bestand zitten ook de foto’s. Ga op elke laptop naar { $site } en open daar het bestand.
stations-boxes = Voeg de stembussen toe
stations-boxes-about = Ontgrendel een stembureau om de stembus te krijgen. Voeg ze toe in elke volgorde, zo vaak je wilt: geen biljet telt dubbel.
stations-add = Voeg het bestand van een stembus toe
station-heading = Stembureau
station-begin = Laat hier stemmen
station-holds = In de stembus van dit bureau { $count ->
        [one] zit 1 biljet
       *[other] zitten { $count } biljetten
    }.
station-offline = { $is_ready ->
        [yes] Deze laptop kan nu offline werken.
       *[no] Deze laptop kan nog niet offline werken. Blijf online tot deze regel verandert.
    }
station-delete = Verwijder dit stembureau
station-delete-sure = De stembus is dan weg. Controleer of de organisator hem heeft toegevoegd.
box-about = Ze tellen pas als de organisator de stembus heeft toegevoegd.
box-save = Bewaar de stembus als bestand
box-show = Laat de stembus aan een camera zien
box-qr = QR-code van een deel van de stembus
box-part = Deel { $part } van { $parts }. Houd dit voor de camera van de organisator tot die ze allemaal heeft.
box-partly = Pas { $read } van de { $parts } delen van deze stembus gelezen. Houd hem voor de camera.
box-whole = De hele stembus is gelezen.
box-no-vote = In dit bestand zitten geen biljetten van een stemming op dit apparaat. Een stembus hoort op het apparaat van de organisator.
pin-cannot-lock = Deze browser kan de vergrendeling niet bewaren, dus herladen zou haar opheffen. Gebruik een andere browser of een ander apparaat.
box-which-copy = Dit apparaat heeft meer dan één versie van die stemming. Ga naar de juiste, en voeg de stembus daar toe.
pin-label = Pincode van de organisator
pin-choose = Kies een pincode van minstens 4 cijfers
pin-short = Een pincode heeft alleen cijfers, en minstens { $digits }.
pin-wrong = Dat is niet de pincode.
pin-wait = Wacht een paar seconden en probeer het opnieuw.
pin-show = Toon de pincode
pin-lock-heading = Vergrendel eerst dit apparaat
pin-lock-about = Common Purse toont op dit apparaat dan alleen de pagina voor kiezers, tot de pincode weer is getypt.
pin-lock = Vergrendel en begin
pin-leave = Voor de organisator
pin-unlock = Ontgrendel
pin-forgotten = Ik ben de pincode vergeten
pin-forgotten-wait = Iemand wil dit apparaat zonder pincode ontgrendelen. Dat gebeurt als deze melding { $minutes } minuten blijft staan.
pin-stay = Blijf vergrendeld

## From home

home-links = Stuur persoonlijke links
home-links-about = In elke link zit één stempas. Stuur hem dus naar één persoon, nooit naar een groep.
home-copy = Kopieer de link
home-copied = { $ticket } is gekopieerd. Plak hem in een bericht, en kopieer dan de volgende.
home-message = Dit is je eigen link om te stemmen in ‘{ $title }’. Stem maar één keer, en geef hem niet door. Met je stempas, { $ticket }, vind je straks je bon.
home-table = Bewaar alle als tabel
home-replies = Voer de antwoorden in
home-paste = Plak hier zoveel mail of chat als je wilt
home-read = Zoek de biljetten
home-files = Voeg bewaarde mail of chat toe
links-number = Nummer van de stempas
links-ticket = Stempas
links-link = Persoonlijke link
forms-heading = Gebruik Google Formulieren of Microsoft Forms
forms-about = Kiezers hebben nog steeds hun stempas nodig. De biljetten zijn dan niet verzegeld: de eigenaar van het formulier en dat bedrijf kunnen ze lezen.
forms-show = Toon de teksten om te plakken
forms-first = Eerste vraag: kort antwoord, verplicht
forms-second = Tweede vraag: { $kind ->
       *[approval] selectievakjes, of een keuze met meerdere antwoorden
        [score] een raster of likertschaal, met de kolommen 0 tot 5
        [ranked] een rangschikking, of een raster met de kolommen 1, 2, 3 enzovoort
    }
forms-how = { $kind ->
       *[approval] Vink alles aan wat je goed vindt.
        [score] Geef elke keuze 0 tot 5 punten.
        [ranked] Zet ze op volgorde, je favoriet eerst.
    }
forms-options = De opties of rijen. Laat de letters tussen haken staan.
forms-back = Open daarna de antwoorden als spreadsheet, kopieer het hele blad en plak het hierboven, net als elk antwoord.
forms-no-ticket = In deze rij staat geen stempas van deze stemming. Misschien zit er een typfout in.
forms-no-choices = Voor deze rij zijn geen keuzes gevonden. Kopieer het hele blad, met de eerste rij.
forms-cell = ‘{ $text }’ is geen getal van 0 tot { $most }.

## Paper

paper-print = Print de stembiljetten
paper-keep = Zo laten
paper-in = Of typ ze over
paper-type = Typ een stembiljet en druk op Enter
paper-how = { $kind ->
       *[approval] Typ het nummer en de aangevinkte letters, zoals ‘7 AB’.
        [score] Typ het nummer en dan elke letter met de punten, zoals ‘7 A5 B2’.
        [ranked] Typ het nummer en de letters op volgorde, de favoriet eerst, zoals ‘7 BA’.
    } Een streepje is een blanco stembiljet.
paper-empty = Typ ook de letters, of een streepje voor een blanco stembiljet.
paper-letter = Er is geen ‘{ $letter }’. De letters lopen van A tot en met { $last }.
paper-letter-twice = { $letter } staat er twee keer.
paper-points = Bij { $letter } horen punten, van 0 tot en met { $most }.
paper-make = Maak de biljetten
paper-page = Pagina { $page } van { $pages }
paper-read = Lees ze in
paper-read-about = Houd de biljetten een voor een omhoog, of sleep foto’s of scans hierheen. Alle vier de ringen moeten in beeld zijn. Geen beeld verlaat dit apparaat.
paper-photos = Kies foto’s of scans
paper-progress = Bekeken beelden: { $done } van { $all }
paper-apart = Zet een spatie tussen de ideeën.
paper-no-number = Typ eerst het nummer van het biljet.
paper-taken = { $ticket } is binnen, met { $chosen ->
        [one] 1 keuze
       *[other] { $chosen } keuzes
    }.
print-staple = Elk biljet heeft { $pages } pagina’s. Maak de pagina’s met hetzelfde nummer aan elkaar vast voordat je schudt.
paper-both = Het eerste: { $first }. Dit biljet: { $second }.
paper-show-both = Toon de keuzes van beide
paper-show-whole = Toon de hele pagina
paper-mistake = Neem een kruisje terug met één streep door het vakje en de naam.
paper-pdf-unread = Sommige of alle pagina’s van deze pdf konden niet worden geopend. Scan opnieuw in kleur, in grijstinten of naar JPEG.
paper-pdf-page = { $name }, pagina { $page }
paper-dealt-with = Dit is afgehandeld
paper-known = { $ticket } was al binnen.
paper-page-taken = { $ticket }: pagina { $page } is gelezen.
paper-unfinished = { $ticket } is nog niet binnen. Lees het helemaal opnieuw in, of typ het over.
paper-unsettled = { $ticket } is binnen, maar bij een latere lezing bleef een vraag open. Lees het helemaal opnieuw in, of typ het over.
paper-pages-blank = Op geen enkele pagina is een kruisje gevonden. Bekijk het en typ het over.
paper-pages-ranks = De plaatsen lopen niet 1, 2, 3. Bekijk het en typ het over.
paper-unread = { $is_all ->
        [yes] Hier was geen biljet van deze stemming te lezen.
       *[no] Eén biljet op dit beeld was niet te lezen.
    } Maak een nieuwe foto: plat, groot en met alle vier de ringen. Of typ het over.
paper-other-vote = Dit biljet is voor een andere stemming geprint.
paper-which-vote = Ga om papieren biljetten in te lezen eerst naar hun stemming, terwijl die open is.
paper-waiting = { $count ->
        [one] 1 biljet wacht op jou.
       *[other] { $count } biljetten wachten op jou.
    }
paper-look = Kijk even naar { $ticket }
paper-doubt = { $doubt ->
       *[unclear] Wat bedoelde de kiezer hier?
        [blank] Er is geen kruisje gevonden. Is het biljet niet blanco, sla het dan over en typ het.
        [too-many] Er lijken meer keuzes te staan dan mag. Welke kruisjes zijn echt?
        [ranks] De plaatsen lijken niet 1, 2, 3 te lopen. Wat bedoelde de kiezer?
    }
paper-picture = Dit deel van het biljet
paper-is-marked = { $is_marked ->
        [yes] Gekozen
       *[no] Niet gekozen
    }
paper-take = Voer het zo in
paper-leave-out = Sla het over
paper-differs = Een biljet met dit nummer is al binnen, met andere keuzes.
paper-replace = Vervang het door dit biljet
paper-keep-first = Houd het eerste
print-about = { $what ->
       *[slips] Print de stempassen, knip ze los en schud ze.
        [ballots] Print enkelzijdig, knip de biljetten los en schud ze.
        [receipts] Print de bonnen en knip ze los. Vouw elke bon op de stippellijn met de tekst naar binnen, zodat alleen het nummer te zien is.
    }
print-secret = De echte zie je alleen bij het printen, dus print niet terwijl anderen je scherm zien.

## The result

reveal-receipts = Zoek je bon
reveal-reopen = Verder stemmen
reveal-scan = Scan dit voor je eigen bon
reveal-qr = QR-code van het adres van de uitslag
reveal-link = De bonnen openen
own-recall = Ik heb hem niet meer
closed-count = Gesloten, met { $count ->
        [one] 1 biljet
       *[other] { $count } biljetten
    }
assembly-only-here = alleen met de meeste stemmen
closed-left-out = { $count ->
        [one] 1 biljet is gezien maar nooit ingevoerd, en telt niet mee.
       *[other] { $count } biljetten zijn gezien maar nooit ingevoerd, en tellen niet mee.
    }
closed-about = De uitslag is nog verborgen. De bekendmaking toont de winnaars een voor een.
closed-peek = Toon de uitslag nu, om de poster te printen
closed-back = Terug naar de uitslag
closed-stage = Bekijk elke rekening, ronde voor ronde
closed-results = Controleer en exporteer de telling
reopen-about = Dit is voor een biljet dat op tijd is ingevuld maar niet is toegevoegd. De winnaars kunnen veranderen, en de poster en de link naar de bonnen moeten dan opnieuw.
reopen-surely = Open de stemming opnieuw
assembly-start = Start de bekendmaking
assembly-contrast-first = Toon eerst wat de meeste stemmen zouden opleveren
assembly-winner = Winnaar { $number }
assembly-spent = Tot nu toe gebruikt: { $spent } van { $budget }
assembly-purses = Goud is wat elke kiezer nog kan uitgeven.
assembly-compare = Vergelijk met de meeste stemmen
assembly-leave = Verlaat de bekendmaking
assembly-not-result = Alleen ter vergelijking
assembly-most-votes = { $differs ->
        [yes] Met de meeste stemmen zouden deze winnen
       *[no] Met de meeste stemmen zouden dezelfde winnen
    }
announce-raised = Veel keuzes zullen verliezen, zodat sommige delen ongebruikt zouden blijven. Daarom mag iedereen tot { $share } gebruiken, in plaats van { $base }.
announce-price = { $payers ->
        [one] Eén voorstander betaalt { $price }.
       *[other] { $payers } voorstanders betalen elk { $price }{ $even ->
            [yes] .
           *[no] , of alles wat ze nog hebben.
        }
    }
announce-shares = Voorstanders die hiervoor uit hun deel betalen: { $payers } van de { $supporters }.
announce-leftover = { $of ->
        [seats] Deze zetel was over, dus niemand betaalt uit zijn deel.
       *[money] Dit wordt betaald uit het geld dat over was, niet uit iemands deel.
    }
announce-short = { $had_paid ->
        [yes] De voorstanders hadden voor andere winnaars betaald, en hielden { $held } van de nodige { $cost } over
       *[no] Te weinig mensen kozen dit: hun delen waren samen { $held } van de nodige { $cost }
    }
groups-with-others = { $group } en de kleine groepen
announce-filled = { $of ->
        [seats] De delen konden geen zetel meer vullen, dus de rest ging op aantal stemmen naar
       *[money] Toen de delen niets meer konden betalen, ging de rest naar wat nog paste, { $per_cost ->
            [yes] op stemmen voor de kosten
           *[no] op aantal stemmen
        }:
    } { $winners }.
announce-was-raised = Om minder ongebruikt te laten, is elk deel verhoogd van { $base } naar { $share }.
announce-no-room = Na de eerdere winnaars was er maar { $left } van de nodige { $cost } over
announce-no-votes = Geen stemmen
announce-short-of-power = { $had_paid ->
        [yes] De voorstanders hadden hun stemkracht aan andere winnaars besteed
       *[no] Te weinig voorstanders voor een zetel
    }
announce-reach = { $would ->
        [yes] { $served } van de { $voters } kiezers zouden minstens één van hun keuzes krijgen.
       *[no] { $served } van de { $voters } kiezers kregen minstens één van hun keuzes.
    }
groups-heading = Wat elke groep kreeg
groups-voters = Deel van de kiezers
groups-money = { $of ->
        [seats] Deel van de zetels
       *[money] Deel van de uitgaven
    }
groups-about = Elke winnaar wordt gelijk verdeeld over iedereen die hem koos. Een groep met minder dan { $least } biljetten staat er nooit apart bij.
print-poster = De poster
print-letter = De brief
letter-dear = Beste allemaal,
letter-voted = Bedankt voor het meedoen. Met { $voters } mensen hebben we gestemd over hoe we { $budget } { $of ->
        [seats] vullen
       *[money] besteden
    }, volgens een regel die vooraf was afgesproken.
letter-rule = { $has_shares ->
        [yes] Elke kiezer had een gelijk deel van { $of ->
            [seats] de stemkracht
           *[money] het geld
        } voor de eigen keuzes. Wie voor een winnaar had betaald, had minder over voor de volgende.
       *[no] De keuzes met de meeste stemmen wonnen, zolang er { $of ->
            [seats] zetels voor waren
           *[money] geld voor was
        }.
    }
letter-end = Wie heeft gestemd, kan om de eigen bon vragen. Daarop staat wat er van elke keuze is geworden.
receipts-heading = De bonnen
receipts-here = Op dit apparaat
receipts-print = Op papier
receipts-print-about = Op de buitenkant van elke bon staat het nummer van de stempas. Geef hem alleen aan wie die pas laat zien.
receipt-winners = De winnaars: { $winners }.
receipt-no-ticket = Dit is geen stempas of code van deze stemming. Kijk of er een typfout in zit. Het korte nummer van de pas is niet genoeg.
receipt-no-ballot = Er is geen biljet met deze stempas of code ingevoerd, dus er is er geen geteld.
receipt-contradicted = Deze stempas is meer dan eens gebruikt, met verschillende keuzes. Geen van die biljetten is geteld.
own-ticket = Je stempas of code
own-for-these = Bekijk de bon voor deze keuzes
own-hide = Verberg mijn bon
own-forget = Vergeet mijn code
run-unsaved-do = { $is_locked ->
        [yes] Roep nu de organisator.
       *[no] Bewaar de stemming of de stembus nu als bestand.
    }
