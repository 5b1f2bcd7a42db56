# Model-made translation. Corrections are welcome: see docs/languages.md.

## Places

at-line = Regel { $line }: { $cause }
in-budget = Het budget: { $cause }
in-cost = De kosten van project ‘{ $project }’: { $cause }
in-points = De punten voor project ‘{ $project }’: { $cause }
in-default-score = De standaardscore: { $cause }
in-projects = In de projectentabel: { $cause }
in-vote = Een stem: { $cause }
in-voters = Het aantal kiezers: { $cause }
in-option = De optie ‘{ $option }’: { $cause }

## Numbers and words

number-missing = Er staat geen getal.
number-unreadable = ‘{ $text }’ is geen getal.
number-negative = ‘{ $text }’ is kleiner dan 0.
number-too-large = ‘{ $text }’ is te groot. Het maximum is { $limit } cijfers voor de komma.
number-too-fine = ‘{ $text }’ heeft te veel cijfers achter de komma. Het maximum is { $limit }.
number-ambiguous = ‘{ $text }’ kan { $point } of { $comma } betekenen.
number-zero = Het moet meer dan 0 zijn.
number-not-whole = ‘{ $text }’ is geen geheel getal van { $least } tot en met { $most }.
tick-unreadable = ‘{ $text }’ is geen vinkje en ook niet leeg.
amount-unreadable = ‘{ $text }’ is geen geheel getal en geen breuk.
keyword-unknown = ‘{ $text }’ staat niet in deze lijst: { $known }.
option-unknown = Die optie bestaat niet.
option-undefined = { $option } is niet gedefinieerd voor --rule { $rule }.
option-highest-undefined = --raise highest is niet gedefinieerd met --exclusive of --category-limit.
regulation-unknown-project = Het reglement noemt project ‘{ $id }’, maar geen project heeft dat id.
regulation-unknown-category = Het reglement beperkt de categorie ‘{ $name }’, maar geen project valt daaronder.
regulation-all-spoiled = Elk stembiljet heeft te weinig of te veel keuzes voor het reglement, dus er is niets te tellen.
regulation-across-pots = De projecten { $ids } zitten in verschillende potten. Alleen bij samengevoegde potten kunnen ze elkaar uitsluiten.
regulation-not-a-count = ‘{ $text }’ is geen geheel aantal keuzes.
regulation-group-small = Er zijn minstens twee verschillende id’s nodig, met komma’s ertussen.
regulation-limit-form = ‘{ $text }’ heeft niet de vorm NAAM=BEDRAG of NAAM=30%.
engine-option-value = Het moet een tekst, een getal, true of false zijn.
option-pair = ‘{ $text }’ bestaat niet uit een naam, een isgelijkteken en een waarde.
engine-options-not-object = De opties moeten een object zijn, zoals {"{"} raise: "none" {"}"}.
options-clash = Geef een budget of een aantal zetels op, niet allebei.

## An election

budget-missing = De stemming heeft geen budget.
budget-zero = Het budget is 0. Het moet hoger zijn.
projects-missing = De stemming heeft geen projecten.
projects-too-many = Er zijn te veel projecten. Het maximum is { $limit }.
ballots-missing = De stemming heeft geen stembiljetten.
ballots-too-many = Er zijn te veel stembiljetten. Het maximum is { $limit }.

## A file

file-too-large = Het bestand is te groot. Het maximum is { $limit } MiB.
engine-file-not-bytes = Geef het bestand op als Uint8Array, ArrayBuffer of string, of als object met ‘projects’.
engine-id = Het tweede argument moet een id zijn, als string of getal, of een lijst met id’s.
engine-path = ‘{ $name }’ lijkt een bestandsnaam. Geef de inhoud van het bestand op.
files-unclear = Open één bestand met stembiljetten tegelijk, met hoogstens één projectentabel.
file-empty = Het bestand is leeg.
file-packed = Dit is een archief. Pak het uit en open het bestand dat erin zit.
file-not-text = Dit bestand is geen tekst en geen werkmap.
file-document = Dit is een { $kind }-document, dat niet kan worden gelezen. Kopieer de tabel of de biljetten en plak ze, of sla ze op als CSV.
file-foreign = Dit bestand heeft het formaat { $format }, dat niet kan worden gelezen. Sla de biljetten op als tabel, of als regels zoals 3: A > B.
file-prose = Dit lijkt op een brief of een andere tekst. Er staan geen biljetten in.
answers-none = De tabel heeft koppen, maar nog geen antwoorden.
pb-cut-off = Het bestand eindigt vóór de sectie VOTES en is dus waarschijnlijk afgebroken. Download of kopieer het opnieuw.
key-unapplied = ‘{ $key }’ is ‘{ $value }’, en dat verandert wat de biljetten waard zijn. De telling kan dat niet toepassen. Ze kan ze alleen nemen als gewone vinkjes, punten of rangordes.
column-unapplied = De kolom ‘{ $column }’ verandert wat de biljetten waard zijn, en de telling kan dat niet toepassen. Noem de kolom ‘points’ of ‘weight’ als ze een van die twee betekent.
weight-not-whole = Het gewicht ‘{ $text }’ is geen geheel getal. Een gewicht zegt voor hoeveel kiezers een biljet staat. Vermenigvuldig dus alle gewichten tot ze geheel zijn.
file-unrecognised = In dit bestand zijn geen stembiljetten gevonden. Gebruik een tabel met een kopregel, getypte stembiljetten, een PrefLib-bestand of een .pb-bestand van Pabulib.
cli-file-unreadable = Het bestand is niet te lezen: { $cause }
encoding-unknown = ‘{ $name }’ is geen bekende tekstcodering. Wel bekend zijn bijvoorbeeld utf-8, utf-16 en windows-1250.
encoding-wrong = Dit is geen geldige tekst in { $encoding }.
section-missing = Het bestand heeft geen sectie { $section }. Het budget en het soort stembiljet ontbreken dus.
section-twice = Hier begint een tweede sectie { $section }. Een bestand heeft er maar één.
column-missing = De kopregel van { $section } heeft geen kolom ‘{ $column }’.
column-twice = De kolom ‘{ $column }’ staat twee keer in de kopregel.
row-too-long = De rij heeft { $cells } cellen, maar de kopregel heeft er maar { $columns }.
key-twice = ‘{ $key }’ kreeg op regel { $first } een andere waarde.
vote-type-missing = Het bestand heeft geen vote_type, dus het soort stembiljet is onbekend.
vote-type-unknown = Het vote_type ‘{ $text }’ is niet approval, choose-1, cumulative, scoring of ordinal.
project-without-id = Het project heeft geen id.
project-twice = Het project-id ‘{ $id }’ is al gebruikt op regel { $first }.
project-without-name = Het project heeft geen naam of id.
project-id-shared = Twee projecten hebben ‘{ $id }’ als id of naam.
project-ambiguous = Meer dan één project heet ‘{ $name }’. Gebruik daarom hun id’s.
project-unknown = Het stembiljet noemt project ‘{ $id }’, maar dat staat niet in de lijst met projecten.
points-mismatch = Het stembiljet noemt { $projects ->
        [one] 1 project
       *[other] { $projects } projecten
    }, maar geeft punten aan { $points }.
points-too-many = Met de standaardscore geven de stembiljetten te vaak punten. Het maximum is { $limit }.

## Tables and lists

table-too-wide = De tabel heeft te veel kolommen. Het maximum is { $limit }.
table-too-large = De tabel is te groot. Het maximum is { $cells } gevulde cellen en { $limit } MiB tekst.
workbook-old = Deze werkmap heeft het oude .xls-formaat of een wachtwoord. Sla de werkmap op als .xlsx of CSV, zonder wachtwoord.
workbook-damaged = De werkmap is beschadigd, of van een soort die niet te lezen is. Sla de werkmap opnieuw op als .xlsx of CSV.
workbook-too-large = De werkmap is na het uitpakken te groot. Het maximum is { $limit } MiB.
workbook-unwritable = De werkmap kon niet worden gemaakt: { $cause }.
workbook-module-missing = Voor werkmappen is de module workbooks.js nodig. Laad die en geef hem aan useWorkbooks. Zet in Rust de feature ‘workbooks’ aan.
sheet-needed = Het is niet duidelijk op welk blad de stembiljetten staan: { $known }.
sheet-unknown = De werkmap heeft geen blad ‘{ $name }’, wel { $known }.
projects-unrecognised = Er zijn geen kolommen met namen en kosten gevonden. Zet er ‘Project’ en ‘Kosten’ boven.
columns-unrecognised = In geen enkele kolom lijken stemmen te staan.
column-unknown = De tabel heeft geen kolom ‘{ $name }’.
project-column-twice = De kolommen { $first } en { $second } hebben allebei de kop ‘{ $name }’.
vote-without-voter = In de rij staat niet van wie de stem is.
vote-without-project = De rij heeft wel punten, maar geen project.
answers-needed = Het is niet bekend hoeveel punten { $count ->
        [one] het antwoord { $words } waard is.
       *[other] deze antwoorden waard zijn: { $words }.
    }
numbers-ambiguous = Op de meeste biljetten staat 1, 2, 3… Zijn dat rangen, dan heeft rij { $line } het liefst ‘{ $lowest }’. Zijn het punten, dan heeft die het liefst ‘{ $highest }’.
amounts-ambiguous = Sommige kiezers gaven een project maar een deel van de kosten. De bedragen kunnen vinkjes of punten zijn.
codes-ambiguous = Elk project heeft op elk biljet hetzelfde getal. De getallen kunnen codes voor vinkjes zijn, of punten.
question-needed = De tabel heeft { $count } vragen die de stemming kunnen zijn: { $known }.
question-unknown = ‘{ $name }’ wijst niet één vraag van de tabel aan. De vragen zijn { $known }.
column-odd = Kolom { $column }, ‘{ $heading }’, wijkt af van de andere. Het kan een project zijn, of iets anders, zoals een stemdistrict.
projects-down-the-side = Elke rij lijkt een project of een plaats te zijn, zoals ‘{ $first }’, maar de telling heeft een rij per kiezer nodig. Staan de kiezers bovenaan, verwissel dan rijen en kolommen in je spreadsheet. Totalen kunnen niet worden geteld.
counts-like-numbering = De getallen voor de dubbele punten lopen vanaf { $first } steeds met één op. Ze kunnen zeggen hoeveel kiezers zo stemden, of alleen de regels nummeren.
doubt-header = Deze rij is als kop gelezen, maar kan een biljet zijn.
doubt-skipped-row = Deze rij begint met ‘{ $label }’, zoals een rij met totalen of kosten, maar kan het biljet van een kiezer zijn.
doubt-odd-row = Deze rij is anders dan de rest. Het kan een biljet zijn, of iets anders, zoals totalen of een opmerking.
doubt-joined-rows = Deze rij heeft dezelfde kiezer als een eerdere. Kolom { $column } kan meer stemmen van die kiezer bevatten, of in elke rij een eigen biljet.
doubt-left-out = Kolom { $column }, ‘{ $heading }’, is weggelaten, maar de cellen lijken op stemmen.
doubt-beside-votes = Kolom { $column }, ‘{ $heading }’, is weggelaten, maar kan zeggen hoe zwaar elke rij telt.
doubt-split-name = ‘{ $name }’ kan één naam met een komma zijn.
doubt-repeats = { $count } biljetten noemen ‘{ $name }’ meer dan eens. Het kan een woord voor geen keuze zijn, of een deel van een langere naam.
doubt-word = ‘{ $word }’ is gelezen als geen keuze, maar staat tussen de projecten alsof het er een is.
doubt-signs = ‘{ $name }’ is gelezen als de naam van een project, maar de tekens kunnen iets anders betekenen.
doubt-numbers = Zowel ‘{ $name }’ als het getal { $number } is als project gelezen. De getallen kunnen iets anders betekenen.
doubt-series = ‘{ $name }’ en dergelijke zijn als projecten gelezen. Misschien bevat de tabel totalen, of staan de kiezers in de kolommen.
doubt-variants = ‘{ $one }’ en ‘{ $other }’ zijn als twee projecten gelezen, maar kunnen dezelfde namen zijn, met getallen of zonder komma’s geschreven.
doubt-once = { $count } van de { $all } projecten worden maar één keer genoemd. Misschien is dit geen stemming, of zijn de namen verkeerd gelezen.
doubt-lone = Er is maar één project gevonden: ‘{ $name }’.
doubt-blocks = Elke regel noemt één project, en lege regels verdelen ze in blokken.
reply-role = { $role ->
       *[skip] Laat weg
        [project] Het is een project
        [item] Dezelfde kiezer als eerder
        [list] Er staan biljetten in
        [points] Er staan punten in
        [rank] Er staan rangen in
        [voters] Het telt kiezers
        [id] Het zijn kiezersnummers
        [person] Nee, elke rij is een kiezer
    }
reply-ballot = Het is een biljet
reply-no-ballot = Het is geen biljet
reply-own-ballots = Elke rij is een eigen biljet
reply-blocks = Elk blok is één biljet
reply-numbering = Ze nummeren de regels
reply-counts = Ze tellen kiezers
reply-joined-names = Het is één naam
reply-separate-names = Het zijn losse projecten
reply-no-project = Het is geen project
reply-project = Het is een project
reply-names = De projecten kloppen
reply-valid-rows = Laat die weg
reply-all-rows = Tel elke rij
reply-separator = { $sign ->
        [none] Elke regel is één biljet
       *[other] ‘{ $sign }’ staat tussen de biljetten
    }
reply-value = { $value }
voter-left-blank = De rij noemt geen kiezer. De projecten in kolom { $column } kunnen verdere stemmen van de kiezer erboven zijn, of elk een eigen biljet.
rows-invalid = In de kolom ‘{ $heading }’ staat hier ‘{ $value }’. { $count ->
        [one] Dit biljet is misschien ongeldig.
       *[other] In totaal zijn { $count } biljetten misschien ongeldig.
    }
rows-of-contests = De kolom ‘{ $heading }’ lijkt de rijen in meerdere stemmingen te verdelen: { $known }.
rows-none = Geen rij heeft { $wanted } in de kolom ‘{ $heading }’. Daar staat { $known }.
separator-ambiguous = Staat ‘{ $sign }’ tussen de biljetten, dan zijn het er { $count }. Is elke regel één biljet, dan is het aantal { $lines }.
separator-empty = Geef een teken zoals ; of het woord none.
blt-names = Het bestand noemt eerst { $stated } kandidaten, maar na de biljetten volgen maar { $found } namen. Misschien is het afgekapt.
blt-line = ‘{ $text }’ is geen aantal kiezers met hun keuzes en een 0, zoals 3 2 1 0.
own-results = Dit zijn uitslagen die Common Purse schreef. Er staan geen biljetten in. Open het bestand van de verkiezing zelf.
in-sheet = In het blad ‘{ $name }’: { $cause }
sheet-missing = Deze werkmap komt van Common Purse, maar het blad ‘{ $name }’ ontbreekt.
header-changed = De eerste kolommen moeten { $headings } heten.
cli-workbook-on-terminal = Een werkmap is geen tekst. Stuur die naar een bestand, zoals met > election.xlsx.
order-ambiguous = De volgorde van de keuzes van elke kiezer kan een rangorde zijn, of niets betekenen.
categories-ambiguous = De kiezers hebben de projecten in { $count } categorieën verdeeld. Dat kan een rangorde zijn, of punten, of vinkjes voor alleen ‘{ $first }’.
list-ambiguous = ‘{ $text }’ is op twee manieren in projectnamen te splitsen. Zet puntkomma’s tussen de namen.
list-mixed = Andere stembiljetten zijn rangordes, maar ‘{ $text }’ niet. Zet > of = tussen de namen.
list-without-points = Andere stembiljetten geven punten, maar ‘{ $text }’ niet. Schrijf steeds een naam, = en een getal.
preflib-line = ‘{ $text }’ bestaat niet uit een aantal, een dubbele punt en een volgorde, zoals 13: 1,{"{"}4,3{"}"},2.
costs-missing = Van ‘{ $project }’ { $more ->
        [0] ontbreken
        [one] en nog 1 project ontbreken
       *[other] en nog { $more } projecten ontbreken
    } de kosten.

## Our own files and links

saved-damaged = De opgeslagen stemming is beschadigd.
saved-newer = Dit is opgeslagen door een nieuwere Common Purse, in formaat { $version }. Deze versie kent de formaten tot en met { $known }. Er is niets aan veranderd.
link-damaged = De link is beschadigd of niet compleet. Vraag er opnieuw om en kopieer hem helemaal.
link-too-long = Deze stemming is te groot voor een link.
link-too-large = De link is na het uitpakken te groot. Het maximum is { $limit } MiB.
json-unreadable = De JSON is niet te lezen: { $cause }.
json-cut-off = Het bestand eindigt te vroeg en is waarschijnlijk afgekapt. Download of kopieer het opnieuw.
json-broken = Het bestand is beschadigd op regel { $line }, teken { $column }. Een komma, haakje of aanhalingsteken ontbreekt of staat verkeerd.
json-foreign = Deze JSON is geen stemming die Common Purse heeft opgeslagen.
json-transcript = Dit is het logboek van een telling. De stembiljetten staan er niet in.
json-project-unknown = Stembiljet { $ballot } noemt project ‘{ $id }’, maar dat staat niet in de lijst met projecten.
json-voter-wrong = Kiezer { $voter } heeft een stembiljet dat niet bestaat, of een verkeerd aantal cellen.
engine-ballot-repeats = Biljet { $ballot } noemt project ‘{ $id }’ twee keer.
engine-ballot-kind = Biljet { $ballot } is van een andere soort dan het eerste. Vinkjes, punten en rangordes gaan niet samen.
engine-object-at = { $place }: { $cause }
engine-object-choices = Geef elk project een getal. Kruisjes en ranglijsten mogen ook een lijst zijn die elk project één keer noemt.
engine-object-key-unknown = Deze sleutel is onbekend. De sleutels hier zijn: { $keys }.
engine-object-needs-kind = Deze getallen kunnen punten of plaatsen zijn. Zet ‘kind’ op ‘score’ of ‘ranked’.
pb-equal-ranks = Het stembiljet in rij { $row } heeft gedeelde plaatsen. Dat kan niet in een .pb-bestand. Sla de stemming daarom op als JSON.

## The flag that settles a refusal or takes up an offer

flag-budget = Geef het op met --budget.
flag-ballots = Geef aan wat het is met --ballots approval, score of ranked.
flag-decimal = Kies met --decimal point of --decimal comma.
flag-encoding = Geef de codering van het bestand op met --encoding.
flag-sheet = Kies er een met --sheet.
flag-columns = Geef met --columns aan wat er in een kolom staat, zoals in --columns 'B=list,C=skip'.
flag-answers = Geef de punten van elk woord op met --answers, zoals in --answers 'Ja=2,Misschien=1'.
flag-costs = Zet alle projecten met hun kosten in een tabel voor --projects, of kies een commissie met --seats.
flag-question = Noem de stemming met --question, of neem ze samen met --question all.
flag-only = Geef met --only KOLOM=WAARDE aan welke rijen tellen, één keer per waarde.
flag-ignore = Voeg het toe aan de tabel voor --projects, of laat al zulke antwoorden weg met --ignore unknown.
flag-separator = Kies met --separator en dat teken, of met --separator none.
flag-reply = { $reply }: voeg { $flags } toe.
flag-names = Zet de projecten in een tabel voor --projects, of zeg met --columns wat de kolommen bevatten. { $replies }
flag-offer = Voeg { $flags } toe om dat toe te passen.

## Notices

notice-encoding = Het bestand is geen UTF-8. Het is gelezen als { $encoding }; kijk of de namen er goed uitzien.
notice-preamble = De tekst vóór regel { $line } hoort bij geen enkele sectie en is overgeslagen.
notice-separator = De cellen zijn gescheiden door { $separator ->
        [tab] tabs
       *[comma] komma’s
    }, niet door puntkomma’s.
notice-number = ‘{ $text }’ op regel { $line } is gelezen als { $value }, en andere bedragen op dezelfde manier.
notice-stray-quote = { $count ->
        [one] Regel { $line } heeft een los aanhalingsteken.
       *[other] { $count } rijen hebben een los aanhalingsteken, de eerste op regel { $line }.
    } Het is als tekst gelezen.
notice-split-name = { $count ->
        [one] Regel { $line } heeft meer cellen dan de kopregel.
       *[other] { $count } rijen hebben meer cellen dan de kopregel, de eerste op regel { $line }.
    } De extra cellen zijn gelezen als deel van de projectnaam.
notice-short-row = { $count ->
        [one] Regel { $line } heeft minder cellen dan de kopregel.
       *[other] { $count } rijen hebben minder cellen dan de kopregel, de eerste op regel { $line }.
    } De ontbrekende cellen zijn als leeg gelezen.
notice-repeat = { $count ->
        [one] Het stembiljet op regel { $line } noemt een project twee keer.
       *[other] { $count } stembiljetten noemen een project twee keer, het eerste op regel { $line }.
    } { $kind ->
        [score] De punten zijn opgeteld.
        [ranked] Het project houdt zijn beste plaats.
       *[approval] Het project telt één keer.
    }
notice-voter-twice = { $count ->
        [one] Het stembiljet op regel { $line } heeft het id van een eerdere kiezer.
       *[other] { $count } stembiljetten hebben het id van een eerdere kiezer, het eerste op regel { $line }.
    } Elk stembiljet is geteld.
notice-stated-size = Volgens het bestand is { $key } { $stated }, maar de lijst telt er { $found }. De lijst is geteld.
notice-stated-total = De kolom ‘{ $column }’ klopt bij { $count ->
        [one] 1 project
       *[other] { $count } projecten
    } niet met de stembiljetten. Project ‘{ $project }’ heeft volgens de kolom { $stated }, en volgens de stembiljetten { $counted }. De stembiljetten zijn geteld.
notice-withdrawn = { $count ->
        [one] 1 project kost 999999999. Dat betekent dat het is ingetrokken. Het kan niet winnen.
       *[other] { $count } projecten kosten 999999999. Dat betekent dat ze zijn ingetrokken. Ze kunnen niet winnen.
    }
notice-threshold = Een project heeft een totaal van { $votes } nodig om te winnen.
sentences = { $first } { $second }
notice-category-limits = { $count ->
        [one] In 1 categorie zijn de uitgaven beperkt.
       *[other] In { $count } categorieën zijn de uitgaven beperkt.
    }
clause-min-choices = Een stembiljet met minder keuzes dan { $count } is ongeldig.
clause-max-choices = Een stembiljet met meer keuzes dan { $count } is ongeldig.
notice-clauses-kept = Het bestand heeft eigen regels. { $clauses } Deze telling past ze alleen toe als je erom vraagt.
notice-clauses-broken = Het bestand heeft eigen regels. { $clauses } Deze telling past ze alleen op verzoek toe, en overtreedt ze. { $breaches }
breach-category = Ze geeft { $spent } aan ‘{ $name }’, waar de grens { $limit } is.
breach-threshold = { $count ->
        [one] Ze kiest 1 project onder het minimum.
       *[other] Ze kiest { $count } projecten onder het minimum.
    }
breach-choices = Meegetelde stembiljetten met te weinig of te veel keuzes: { $count }.
notice-spoiled = Stembiljetten met te weinig of te veel keuzes: { $count }. Ze tellen niet mee en krijgen geen aandeel.
notice-no-votes = { $count ->
        [one] ‘{ $project }’ krijgt restgeld, terwijl het geen stemmen heeft. Een minimum van 1 stem voorkomt dat.
       *[other] { $count } projecten krijgen restgeld, terwijl ze geen stemmen hebben. Een minimum van 1 stem voorkomt dat.
    }
notice-own-projects = Dit bestand heeft een eigen lijst met projecten, dus de projectentabel is niet gebruikt.
notice-sheet = De stembiljetten komen van het blad ‘{ $name }’.
notice-sheet-projects = De projecten komen van het blad ‘{ $name }’.
notice-title = { $count ->
        [one] Regel { $line } lijkt een titel en is overgeslagen.
       *[other] { $count } regels vanaf regel { $line } lijken een titel en zijn overgeslagen.
    }
notice-column-skipped = Kolom { $column }, ‘{ $heading }’, lijkt niet bij de stemming te horen en is overgeslagen.
notice-column-voters = Kolom { $column }, ‘{ $heading }’, is gelezen als het aantal kiezers per rij.
notice-personal = Namen, e-mailadressen en tijden zijn weggelaten.
notice-total-row = { $count ->
        [one] Regel { $line } bevat totalen of iets dergelijks en is overgeslagen.
       *[other] { $count } regels bevatten totalen of iets dergelijks en zijn overgeslagen. De eerste is regel { $line }.
    }
notice-barred = { $count ->
        [one] Het project op regel { $line } is niet tot de stemming toegelaten en kan niet winnen.
       *[other] { $count } projecten zijn niet tot de stemming toegelaten en kunnen niet winnen. Het eerste staat op regel { $line }.
    }
notice-weights = { $count ->
        [one] Het biljet op regel { $line } heeft een ander gewicht dan 1.
       *[other] { $count } biljetten hebben een ander gewicht dan 1. Het eerste staat op regel { $line }.
    } Een biljet telt voor zoveel kiezers als zijn gewicht.
notice-cost-row = Regel { $line } bevat de kosten{ $listed ->
        [yes] . Staat er in de projectentabel ook een bedrag, dan geldt dat bedrag.
       *[no] {" "}en is geen stembiljet.
    }
notice-empty-rows = { $count ->
        [one] Regel { $line } is helemaal leeg en is overgeslagen.
       *[other] Op { $count } plekken zijn lege rijen overgeslagen, voor het eerst op regel { $line }.
    } Wil je een blanco stembiljet meetellen? Geef de rij dan een kiezersnummer.
notice-header-again = { $count ->
        [one] Regel { $line } herhaalt de kopregel en is overgeslagen.
       *[other] { $count } regels herhalen de kopregel en zijn overgeslagen. De eerste is regel { $line }.
    }
notice-blank = { $count ->
        [one] Het stembiljet op regel { $line } is blanco. Die kiezer heeft wel een aandeel.
       *[other] { $count } stembiljetten zijn blanco, het eerste op regel { $line }. Die kiezers hebben wel een aandeel.
    }
notice-voted-twice = { $count ->
        [one] Het stembiljet op regel { $line } lijkt
       *[other] { $count } stembiljetten, het eerste op regel { $line }, lijken
    } van iemand te zijn die al had gestemd. Elk stembiljet is geteld.
notice-kept-last = { $count ->
        [one] Het stembiljet op regel { $line } vervangt
       *[other] { $count } stembiljetten, het eerste op regel { $line }, vervangen
    } een eerder stembiljet van dezelfde persoon.
notice-name-with-comma = ‘{ $name }’ is als één naam gelezen, omdat de delen nooit los voorkomen.
notice-category-ticks = De categorie ‘{ $first }’ is gelezen als een vinkje, en elke andere als geen vinkje.
notice-category-points = De categorieën zijn gelezen als punten: { $points }.
notice-new-ids = Het id ‘{ $old }’ kan niet in een .pb-bestand, dus dat project is nu { $new }{ $count ->
        [one] .
       *[other] . In totaal hebben { $count } projecten een nieuw id.
    }
notice-joined-lines = Regeleinden in namen en beschrijvingen zijn vervangen door spaties.
notice-missing = ‘{ $text }’ is gelezen als geen stem, voor het eerst op regel { $line }.
notice-question-skipped = De vraag ‘{ $name }’ is niet de stemming en is overgeslagen.
notice-rows-left-out = Alleen rijen met { $wanted } in de kolom ‘{ $heading }’ zijn geteld. { $count ->
        [one] 1 rij is weggelaten.
       *[other] { $count } rijen zijn weggelaten.
    }
notice-ignored = { $count ->
        [one] { $words } is niet als project gelezen, voor het eerst op regel { $line }.
       *[other] Deze { $count } antwoorden zijn niet als project gelezen, het eerste op regel { $line }: { $words }.
    }
notice-voter-above = { $count ->
        [one] Regel { $line } noemt geen kiezer en is gelezen als stem van de kiezer erboven.
       *[other] { $count } rijen noemen geen kiezer, de eerste op regel { $line }. Elke is gelezen als stem van de kiezer erboven.
    }
notice-nobody-named = Geen kolom zegt wie stemde, dus tweede biljetten waren niet te vinden. Alle biljetten zijn geteld.
notice-costs-for-ticks = In de cellen staan de kosten van de projecten. Elk bedrag is als vinkje gelezen.
notice-stood-down = Het bestand markeert ‘{ $name }’ als teruggetrokken, dus de biljetten slaan die naam over.
notice-unpriced = { $count ->
        [one] Regel { $line } noemt geen kosten, dus dat project is weggelaten.
       *[other] { $count } projecten hebben geen kosten en zijn weggelaten, het eerste op regel { $line }.
    }
export-blanks-left-out = Weggelaten blanco biljetten: { $count }. Dat staat in het commentaar van het bestand, maar andere programma’s vinden minder kiezers, en dus grotere aandelen.
export-left-out = Weggelaten sleutels en kolommen: { $names }.
export-needs-details = Pabulib heeft het land, de plaats, het jaar en de eerste en laatste dag nodig. Vul ze in de editor in onder ‘Plaats en datums’. (Voor --meta: { $keys }.)
export-needs-dates = Pabulib wil de eerste en de laatste dag in die volgorde, als DD.MM.JJJJ of als jaar.
export-all-blank = Alle biljetten zijn blanco, en die neemt Pabulib niet aan.
export-odd-costs = De controle van Pabulib keurt kosten onder 1 of boven het budget af. Zulke projecten: { $count }.
export-broken-limit = De controle van Pabulib keurt de biljetten af die de grens ‘{ $key }’ schenden.
reading-question = De stemming is { $names }.
reading-projects = De keuzes zijn { $names }.
reading-ballot = { $kind ->
       *[approval] Rij { $line } vinkt { $all } aan.
        [score] Rij { $line } geeft deze punten: { $all }.
        [ranked] { $more ->
            [0] Rij { $line } zet { $first } op één.
           *[other] Rij { $line } zet { $first } op één, dan { $rest }.
        }
    }
notice-remark = { $count ->
        [one] Regel { $line } bevat geen kiezer en geen stem, en is overgeslagen.
       *[other] { $count } regels bevatten geen kiezer en geen stem, en zijn overgeslagen. De eerste is regel { $line }.
    }

## Voters and projects that are asked for by id

voter-unknown = Geen enkele kiezer heeft het id ‘{ $id }’.
voter-twice = { $count } kiezers met verschillende stembiljetten hebben het id ‘{ $id }’.
project-not-found = Geen enkel project heeft het id ‘{ $id }’.
