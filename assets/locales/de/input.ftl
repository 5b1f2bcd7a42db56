# Model-made translation. Corrections are welcome: see docs/languages.md.

## Places

at-line = Zeile { $line }: { $cause }
in-budget = Das Budget: { $cause }
in-cost = Die Kosten von Projekt „{ $project }“: { $cause }
in-points = Die Punkte für Projekt „{ $project }“: { $cause }
in-default-score = Die Standardpunktzahl: { $cause }
in-projects = In der Projekttabelle: { $cause }
in-vote = Eine Stimme: { $cause }
in-voters = Die Zahl der Personen: { $cause }
in-option = Die Option „{ $option }“: { $cause }

## Numbers and words

number-missing = Die Zahl fehlt.
number-unreadable = „{ $text }“ ist keine Zahl.
number-negative = „{ $text }“ ist kleiner als 0.
number-too-large = „{ $text }“ ist zu groß. Erlaubt sind { $limit } Stellen vor dem Komma.
number-too-fine = „{ $text }“ hat zu viele Nachkommastellen. Die Grenze liegt bei { $limit }.
number-ambiguous = „{ $text }“ kann { $point } oder { $comma } bedeuten.
number-zero = Der Wert muss größer als 0 sein.
number-not-whole = „{ $text }“ ist keine ganze Zahl von { $least } bis { $most }.
tick-unreadable = „{ $text }“ ist weder ein Kreuz noch ein leeres Feld.
amount-unreadable = „{ $text }“ ist weder eine ganze Zahl noch ein Bruch.
keyword-unknown = „{ $text }“ ist keiner dieser Werte: { $known }.
option-unknown = Diese Option gibt es nicht.
option-undefined = { $option } ist für --rule { $rule } nicht definiert.
option-highest-undefined = --raise highest ist mit --exclusive oder --category-limit nicht definiert.
regulation-unknown-project = Die Satzung nennt das Projekt „{ $id }“, aber kein Projekt hat diese Kennung.
regulation-unknown-category = Die Satzung begrenzt die Kategorie „{ $name }“, aber kein Projekt gehört dazu.
regulation-all-spoiled = Jeder Stimmzettel hat für die Satzung zu wenige oder zu viele Nennungen. Es bleibt keiner zum Zählen.
regulation-across-pots = Die Projekte { $ids } liegen in verschiedenen Töpfen. Nur bei zusammengelegten Töpfen können sie einander ausschließen.
regulation-not-a-count = „{ $text }“ ist keine ganze Zahl von Nennungen.
regulation-group-small = Nötig sind mindestens zwei verschiedene Kennungen, durch Kommas getrennt.
regulation-limit-form = „{ $text }“ hat nicht die Form NAME=BETRAG oder NAME=30%.
engine-option-value = Der Wert muss ein Text, eine Zahl, true oder false sein.
option-pair = „{ $text }“ besteht nicht aus Name, Gleichheitszeichen und Wert.
engine-options-not-object = Die Optionen müssen ein Objekt sein, etwa {"{"} raise: "none" {"}"}.
options-clash = Geben Sie ein Budget oder eine Zahl von Sitzen an, nicht beides.

## An election

budget-missing = Die Wahl hat kein Budget.
budget-zero = Das Budget ist 0. Es muss größer sein.
projects-missing = Die Wahl hat keine Projekte.
projects-too-many = Es sind zu viele Projekte. Die Grenze liegt bei { $limit }.
ballots-missing = Die Wahl hat keine Stimmzettel.
ballots-too-many = Es sind zu viele Stimmzettel. Die Grenze liegt bei { $limit }.

## A file

file-too-large = Die Datei ist zu groß. Die Grenze liegt bei { $limit } MiB.
engine-file-not-bytes = Die Datei muss als Uint8Array, ArrayBuffer oder String übergeben werden, oder als Objekt mit „projects“.
engine-id = Das zweite Argument muss eine Kennung sein, als String oder Zahl, oder eine Liste von Kennungen.
engine-path = „{ $name }“ sieht aus wie ein Dateiname. Übergeben Sie den Inhalt der Datei.
files-unclear = Öffnen Sie immer nur eine Datei mit Stimmzetteln und höchstens eine Projekttabelle.
file-empty = Die Datei ist leer.
file-packed = Das ist ein Archiv. Entpacken Sie es und öffnen Sie die Datei darin.
file-not-text = Diese Datei ist weder Text noch eine Arbeitsmappe.
file-document = Das ist ein { $kind }-Dokument, das nicht gelesen werden kann. Kopieren Sie die Tabelle oder die Stimmzettel und fügen Sie sie ein, oder speichern Sie sie als CSV.
file-foreign = Diese Datei hat das Format { $format }, das nicht gelesen werden kann. Speichern Sie die Stimmzettel als Tabelle oder als Zeilen wie 3: A > B.
file-prose = Das sieht aus wie ein Brief oder ein anderer Text. Er enthält keine Stimmzettel.
answers-none = Die Tabelle hat Überschriften, aber noch keine Antworten.
pb-cut-off = Die Datei endet vor dem Abschnitt VOTES, wurde also wohl abgeschnitten. Laden oder kopieren Sie sie noch einmal.
key-unapplied = „{ $key }“ ist „{ $value }“, was den Wert der Stimmen ändert. Die Auszählung kann das nicht anwenden. Sie kann sie nur als einfache Kreuze, Punkte oder Rangfolgen nehmen.
column-unapplied = Die Spalte „{ $column }“ ändert den Wert der Stimmen, und die Auszählung kann das nicht anwenden. Nennen Sie sie „points“ oder „weight“, wenn sie eines davon bedeutet.
weight-not-whole = Das Gewicht „{ $text }“ ist keine ganze Zahl. Ein Gewicht sagt, für wie viele Personen ein Stimmzettel steht. Multiplizieren Sie daher alle Gewichte, bis sie ganz sind.
file-unrecognised = In dieser Datei wurden keine Stimmzettel gefunden. Möglich sind eine Tabelle mit Kopfzeile, getippte Stimmzettel, eine PrefLib-Datei oder eine .pb-Datei von Pabulib.
cli-file-unreadable = Die Datei lässt sich nicht lesen: { $cause }
encoding-unknown = „{ $name }“ ist keine bekannte Zeichenkodierung. Bekannt sind etwa utf-8, utf-16 und windows-1250.
encoding-wrong = Das ist kein gültiger Text in { $encoding }.
section-missing = Die Datei hat keinen Abschnitt { $section }. Daher fehlen das Budget und die Art der Stimmzettel.
section-twice = Hier beginnt ein zweiter Abschnitt { $section }. Eine Datei darf nur einen haben.
column-missing = Die Kopfzeile von { $section } hat keine Spalte „{ $column }“.
column-twice = Die Kopfzeile enthält die Spalte „{ $column }“ zweimal.
row-too-long = Die Zeile hat { $cells ->
        [one] 1 Zelle
       *[other] { $cells } Zellen
    }, die Kopfzeile aber nur { $columns }.
key-twice = „{ $key }“ hat in Zeile { $first } schon einen anderen Wert.
vote-type-missing = In der Datei fehlt vote_type. Die Art der Stimmzettel ist daher unbekannt.
vote-type-unknown = Der vote_type „{ $text }“ ist weder approval noch choose-1, cumulative, scoring oder ordinal.
project-without-id = Das Projekt hat keine Kennung.
project-twice = Die Projektkennung „{ $id }“ wird schon in Zeile { $first } verwendet.
project-without-name = Das Projekt hat weder Namen noch Kennung.
project-id-shared = Zwei Projekte haben die Kennung oder den Namen „{ $id }“.
project-ambiguous = Mehrere Projekte heißen „{ $name }“. Geben Sie stattdessen ihre Kennungen an.
project-unknown = Der Stimmzettel nennt das Projekt „{ $id }“, das nicht in der Projektliste steht.
points-mismatch = Der Stimmzettel nennt { $projects ->
        [one] 1 Projekt
       *[other] { $projects } Projekte
    }, enthält aber Punkte für { $points }.
points-too-many = Mit der Standardpunktzahl vergeben die Stimmzettel zu oft Punkte. Die Grenze liegt bei { $limit }.

## Tables and lists

table-too-wide = Die Tabelle hat zu viele Spalten. Die Grenze liegt bei { $limit }.
table-too-large = Die Tabelle ist zu groß. Erlaubt sind { $cells } gefüllte Zellen und { $limit } MiB Text.
workbook-old = Diese Arbeitsmappe hat das alte Format .xls oder ein Passwort. Speichern Sie sie ohne Passwort als .xlsx oder CSV.
workbook-damaged = Die Arbeitsmappe ist beschädigt oder hat ein unlesbares Format. Speichern Sie sie erneut als .xlsx oder CSV.
workbook-too-large = Die Arbeitsmappe ist entpackt zu groß. Die Grenze liegt bei { $limit } MiB.
workbook-unwritable = Die Arbeitsmappe ließ sich nicht erstellen: { $cause }.
workbook-module-missing = Arbeitsmappen brauchen das Modul workbooks.js. Laden Sie es und übergeben Sie es an useWorkbooks. Schalten Sie in Rust das Feature „workbooks“ ein.
sheet-needed = Es ist unklar, welches Blatt die Stimmzettel enthält: { $known }.
sheet-unknown = Die Arbeitsmappe hat kein Blatt „{ $name }“. Sie enthält: { $known }.
projects-unrecognised = Die Spalten für Namen und Kosten wurden nicht gefunden. Nennen Sie sie „Projekt“ und „Kosten“.
columns-unrecognised = Keine Spalte scheint Stimmen zu enthalten.
column-unknown = Die Tabelle hat keine Spalte „{ $name }“.
project-column-twice = Die Spalten { $first } und { $second } heißen beide „{ $name }“.
vote-without-voter = In der Zeile steht nicht, von wem die Stimme ist.
vote-without-project = Die Zeile enthält Punkte, aber kein Projekt.
answers-needed = Es ist unklar, wie viele Punkte { $count ->
        [one] die Antwort { $words } wert ist.
       *[other] diese Antworten wert sind: { $words }.
    }
numbers-ambiguous = Auf den meisten Stimmzetteln steht 1, 2, 3… Sind das Ränge, mag Zeile { $line } „{ $lowest }“ am liebsten. Sind es Punkte, mag sie „{ $highest }“ am liebsten.
amounts-ambiguous = Manche haben einem Projekt nur einen Teil seiner Kosten gegeben. Die Beträge können Kreuze oder Punkte sein.
codes-ambiguous = Jedes Projekt hat auf allen Stimmzetteln dieselbe Zahl. Die Zahlen können Codes für Kreuze sein oder Punkte.
question-needed = Die Tabelle hat { $count } Fragen, die die Abstimmung sein könnten: { $known }.
question-unknown = „{ $name }“ bezeichnet keine einzelne Frage der Tabelle. Es gibt { $known }.
column-odd = Spalte { $column }, „{ $heading }“, ist anders als die übrigen. Sie kann ein Projekt sein oder etwas anderes, etwa ein Wahlbezirk.
projects-down-the-side = Jede Zeile scheint ein Projekt oder ein Ort zu sein, etwa „{ $first }“. Die Auszählung braucht aber eine Zeile pro Person. Stehen die Personen oben, tauschen Sie in der Tabelle Zeilen und Spalten. Summen lassen sich nicht auszählen.
counts-like-numbering = Die Zahlen vor den Doppelpunkten steigen ab { $first } immer um eins. Sie könnten sagen, wie viele Personen so gestimmt haben, oder nur die Zeilen nummerieren.
doubt-header = Diese Zeile wurde als Überschrift gelesen, könnte aber ein Stimmzettel sein.
doubt-skipped-row = Diese Zeile beginnt mit „{ $label }“, wie eine Zeile mit Summen oder Kosten, könnte aber ein Stimmzettel sein.
doubt-odd-row = Diese Zeile ist anders als die übrigen. Sie könnte ein Stimmzettel sein oder etwas anderes, etwa Summen oder eine Anmerkung.
doubt-joined-rows = Diese Zeile nennt dieselbe Person wie eine frühere. Spalte { $column } könnte weitere Stimmen dieser Person enthalten oder in jeder Zeile einen eigenen Stimmzettel.
doubt-left-out = Spalte { $column }, „{ $heading }“, wurde weggelassen, aber ihre Zellen sehen aus wie Stimmen.
doubt-beside-votes = Spalte { $column }, „{ $heading }“, wurde weggelassen, könnte aber sagen, wie viel jede Zeile zählt.
doubt-split-name = „{ $name }“ könnte ein einziger Name mit Komma sein.
doubt-repeats = { $count } Stimmzettel nennen „{ $name }“ mehr als einmal. Es könnte ein Wort für keine Wahl sein oder Teil eines längeren Namens.
doubt-word = „{ $word }“ wurde als keine Wahl gelesen, steht aber zwischen Projekten, als wäre es eines.
doubt-signs = „{ $name }“ wurde als Name eines Projekts gelesen, aber seine Zeichen könnten etwas anderes bedeuten.
doubt-numbers = Sowohl „{ $name }“ als auch die Zahl { $number } wurden als Projekte gelesen. Die Zahlen könnten etwas anderes bedeuten.
doubt-series = „{ $name }“ und Ähnliches wurden als Projekte gelesen. Vielleicht enthält die Tabelle Summen, oder die Personen stehen in den Spalten.
doubt-variants = „{ $one }“ und „{ $other }“ wurden als zwei Projekte gelesen, könnten aber dieselben Namen sein, mit Zahlen oder ohne Kommas geschrieben.
doubt-once = { $count } der { $all } Projekte werden nur einmal genannt. Vielleicht ist das keine Abstimmung, oder die Namen wurden falsch gelesen.
doubt-lone = Es wurde nur ein Projekt gefunden: „{ $name }“.
doubt-blocks = Jede Zeile nennt ein Projekt, und Leerzeilen teilen sie in Blöcke.
reply-role = { $role ->
       *[skip] Weglassen
        [project] Es ist ein Projekt
        [item] Dieselbe Person wie zuvor
        [list] Sie enthält Stimmzettel
        [points] Sie enthält Punkte
        [rank] Sie enthält Plätze
        [voters] Sie zählt Personen
        [id] Sie unterscheidet die Personen
        [person] Nein, jede Zeile ist eine Person
    }
reply-ballot = Es ist ein Stimmzettel
reply-no-ballot = Es ist kein Stimmzettel
reply-own-ballots = Jede Zeile ist ein eigener Stimmzettel
reply-blocks = Jeder Block ist ein Stimmzettel
reply-numbering = Sie nummerieren die Zeilen
reply-counts = Sie zählen Personen
reply-joined-names = Es ist ein Name
reply-separate-names = Es sind getrennte Projekte
reply-no-project = Es ist kein Projekt
reply-project = Es ist ein Projekt
reply-names = Die Projekte stimmen
reply-valid-rows = Diese weglassen
reply-all-rows = Jede Zeile zählen
reply-separator = { $sign ->
        [none] Jede Zeile ist ein Stimmzettel
       *[other] „{ $sign }“ trennt die Stimmzettel
    }
reply-value = { $value }
voter-left-blank = Die Zeile nennt keine Person. Die Projekte in Spalte { $column } können weitere Stimmen der Person darüber sein oder je ein eigener Stimmzettel.
rows-invalid = In der Spalte „{ $heading }“ steht hier „{ $value }“. { $count ->
        [one] Dieser Stimmzettel könnte ungültig sein.
       *[other] Insgesamt könnten { $count } Stimmzettel ungültig sein.
    }
rows-of-contests = Die Spalte „{ $heading }“ scheint die Zeilen in mehrere Abstimmungen zu teilen: { $known }.
rows-none = Keine Zeile hat { $wanted } in der Spalte „{ $heading }“. Dort steht { $known }.
separator-ambiguous = Steht „{ $sign }“ zwischen den Stimmzetteln, sind es { $count }. Ist jede Zeile ein Stimmzettel, ist ihre Zahl { $lines }.
separator-empty = Geben Sie ein Zeichen wie ; oder das Wort none an.
blt-names = Die Datei nennt am Anfang { $stated } Kandidierende, doch auf die Stimmzettel folgen nur { $found } Namen. Vielleicht ist sie abgeschnitten.
blt-line = „{ $text }“ ist keine Personenzahl mit ihrer Auswahl und einer 0, wie 3 2 1 0.
own-results = Das sind Ergebnisse, die Common Purse geschrieben hat. Sie enthalten keine Stimmzettel. Öffnen Sie stattdessen die Datei der Wahl.
in-sheet = Im Blatt „{ $name }“: { $cause }
sheet-missing = Diese Arbeitsmappe stammt von Common Purse, aber ihr Blatt „{ $name }“ fehlt.
header-changed = Die ersten Spalten müssen { $headings } heißen.
cli-workbook-on-terminal = Eine Arbeitsmappe ist kein Text. Leiten Sie sie in eine Datei um, etwa mit > election.xlsx.
order-ambiguous = Die Reihenfolge der Wünsche kann eine Rangfolge sein oder nichts bedeuten.
categories-ambiguous = Die Projekte wurden in { $count ->
        [one] 1 Kategorie
       *[other] { $count } Kategorien
    } eingeteilt. Das können Plätze sein, Punkte oder Kreuze nur für „{ $first }“.
list-ambiguous = „{ $text }“ lässt sich auf zwei Arten in Projektnamen zerlegen. Setzen Sie Semikolons zwischen die Namen.
list-mixed = Andere Stimmzettel sind Rangfolgen, „{ $text }“ aber nicht. Setzen Sie > oder = zwischen die Namen.
list-without-points = Andere Stimmzettel vergeben Punkte, „{ $text }“ aber nicht. Schreiben Sie jeweils den Namen, = und eine Zahl.
preflib-line = „{ $text }“ besteht nicht aus Anzahl, Doppelpunkt und Reihenfolge, wie etwa 13: 1,{"{"}4,3{"}"},2.
costs-missing = Für „{ $project }“ { $more ->
        [0] fehlen
        [one] und 1 weiteres Projekt fehlen
       *[other] und { $more } weitere Projekte fehlen
    } die Kosten.

## Our own files and links

saved-damaged = Die gespeicherte Wahl ist beschädigt.
saved-newer = Das wurde mit einer neueren Version von Common Purse im Format { $version } gespeichert. Diese Version kennt Formate bis { $known }. Nichts daran wurde geändert.
link-damaged = Der Link ist beschädigt oder unvollständig. Bitten Sie noch einmal darum und kopieren Sie ihn ganz.
link-too-long = Diese Wahl ist zu groß für einen Link.
link-too-large = Der Link ist entpackt zu groß. Die Grenze liegt bei { $limit } MiB.
json-unreadable = Das JSON lässt sich nicht lesen: { $cause }.
json-cut-off = Die Datei endet zu früh und wurde wohl abgeschnitten. Laden oder kopieren Sie sie noch einmal.
json-broken = Die Datei ist in Zeile { $line } bei Zeichen { $column } beschädigt. Ein Komma, eine Klammer oder ein Anführungszeichen fehlt oder steht falsch.
json-foreign = Dieses JSON ist keine Wahl, die Common Purse gespeichert hat.
json-transcript = Das ist das Protokoll einer Auszählung. Es enthält die Stimmzettel nicht.
json-project-unknown = Stimmzettel { $ballot } nennt das Projekt „{ $id }“, das nicht in der Projektliste steht.
json-voter-wrong = Bei Person { $voter } gibt es den genannten Stimmzettel nicht, oder die Zahl der Zellen ist falsch.
engine-ballot-repeats = Stimmzettel { $ballot } nennt das Projekt „{ $id }“ zweimal.
engine-ballot-kind = Stimmzettel { $ballot } ist von anderer Art als der erste. Kreuze, Punkte und Rangfolgen lassen sich nicht mischen.
engine-object-at = { $place }: { $cause }
engine-object-choices = Geben Sie für jedes Projekt eine Zahl an. Kreuze und Ranglisten dürfen auch eine Liste sein, die jedes Projekt einmal nennt.
engine-object-key-unknown = Dieser Schlüssel ist unbekannt. Die Schlüssel hier sind: { $keys }.
engine-object-needs-kind = Diese Zahlen können Punkte oder Ränge sein. Setzen Sie „kind“ auf „score“ oder „ranked“.
pb-equal-ranks = Der Stimmzettel in Zeile { $row } vergibt gleiche Plätze. Das kann eine .pb-Datei nicht speichern. Speichern Sie die Wahl stattdessen als JSON.

## The flag that settles a refusal or takes up an offer

flag-budget = Geben Sie es mit --budget an.
flag-ballots = Geben Sie die Art mit --ballots approval, score oder ranked an.
flag-decimal = Legen Sie es mit --decimal point oder --decimal comma fest.
flag-encoding = Geben Sie die Kodierung der Datei mit --encoding an.
flag-sheet = Wählen Sie eines mit --sheet.
flag-columns = Geben Sie mit --columns an, was eine Spalte enthält, etwa --columns 'B=list,C=skip'.
flag-answers = Geben Sie die Punkte für jedes Wort mit --answers an, etwa --answers 'Ja=2,Vielleicht=1'.
flag-costs = Nennen Sie alle Projekte und ihre Kosten in einer Tabelle für --projects, oder wählen Sie mit --seats ein Gremium.
flag-question = Nennen Sie die Abstimmung mit --question, oder nehmen Sie alle zusammen mit --question all.
flag-only = Nennen Sie die Zeilen, die zählen, mit --only SPALTE=WERT, einmal für jeden Wert.
flag-ignore = Ergänzen Sie es in der Tabelle für --projects, oder lassen Sie alle solchen Antworten mit --ignore unknown weg.
flag-separator = Entscheiden Sie es mit --separator und diesem Zeichen oder mit --separator none.
flag-reply = { $reply }: Ergänzen Sie { $flags }.
flag-names = Listen Sie die Projekte in einer Tabelle für --projects auf, oder sagen Sie mit --columns, was die Spalten enthalten. { $replies }
flag-offer = Um das anzuwenden, ergänzen Sie { $flags }.

## Notices

notice-encoding = Die Datei ist nicht in UTF-8. Sie wurde als { $encoding } gelesen. Prüfen Sie, ob die Namen richtig aussehen.
notice-preamble = Der Text vor Zeile { $line } gehört zu keinem Abschnitt und wurde übersprungen.
notice-separator = Die Zellen sind durch { $separator ->
        [tab] Tabulatoren
       *[comma] Kommas
    } getrennt, nicht durch Semikolons.
notice-number = „{ $text }“ in Zeile { $line } wurde als { $value } gelesen, andere Beträge entsprechend.
notice-stray-quote = { $count ->
        [one] Zeile { $line } enthält ein überzähliges Anführungszeichen.
       *[other] { $count } Zeilen enthalten ein überzähliges Anführungszeichen, zuerst Zeile { $line }.
    } Es wurde als Text gelesen.
notice-split-name = { $count ->
        [one] Zeile { $line } hat mehr Zellen als die Kopfzeile.
       *[other] { $count } Zeilen haben mehr Zellen als die Kopfzeile, zuerst Zeile { $line }.
    } Die zusätzlichen Zellen wurden als Teil des Projektnamens gelesen.
notice-short-row = { $count ->
        [one] Zeile { $line } hat weniger Zellen als die Kopfzeile.
       *[other] { $count } Zeilen haben weniger Zellen als die Kopfzeile, zuerst Zeile { $line }.
    } Die fehlenden Zellen wurden als leer gelesen.
notice-repeat = { $count ->
        [one] Der Stimmzettel in Zeile { $line } nennt ein Projekt zweimal.
       *[other] { $count } Stimmzettel nennen ein Projekt zweimal, der erste in Zeile { $line }.
    } { $kind ->
        [score] Seine Punkte wurden zusammengezählt.
        [ranked] Es behält seinen besten Platz.
       *[approval] Es zählt einmal.
    }
notice-voter-twice = { $count ->
        [one] Der Stimmzettel in Zeile { $line } wiederholt die Kennung einer früheren Person.
       *[other] { $count } Stimmzettel wiederholen die Kennung einer früheren Person, der erste in Zeile { $line }.
    } Alle Stimmzettel wurden gezählt.
notice-stated-size = Die Datei gibt { $key } mit { $stated } an, führt aber { $found } auf. Gezählt wurde, was sie aufführt.
notice-stated-total = Die Spalte „{ $column }“ weicht bei { $count ->
        [one] 1 Projekt
       *[other] { $count } Projekten
    } von den Stimmzetteln ab. Für Projekt „{ $project }“ nennt sie { $stated }, die Stimmzettel ergeben { $counted }. Gezählt wurden die Stimmzettel.
notice-withdrawn = { $count ->
        [one] 1 Projekt hat die Kosten 999999999 und gilt damit als zurückgezogen. Es kann nicht gewinnen.
       *[other] { $count } Projekte haben die Kosten 999999999 und gelten damit als zurückgezogen. Sie können nicht gewinnen.
    }
notice-threshold = Ein Projekt braucht eine Summe von { $votes }, um zu gewinnen.
sentences = { $first } { $second }
notice-category-limits = { $count ->
        [one] In 1 Kategorie sind die Ausgaben begrenzt.
       *[other] In { $count } Kategorien sind die Ausgaben begrenzt.
    }
clause-min-choices = Ein Stimmzettel mit weniger Nennungen als { $count } ist ungültig.
clause-max-choices = Ein Stimmzettel mit mehr Nennungen als { $count } ist ungültig.
notice-clauses-kept = Die Datei hat eigene Regeln. { $clauses } Sie gelten hier nur, wenn Sie es wünschen.
notice-clauses-broken = Die Datei hat eigene Regeln. { $clauses } Sie gelten hier nur auf Wunsch, und diese Auszählung verletzt sie. { $breaches }
breach-category = Sie gibt { $spent } für „{ $name }“ aus, bei einer Grenze von { $limit }.
breach-threshold = { $count ->
        [one] Sie wählt 1 Projekt unter der Mindestzahl.
       *[other] Sie wählt { $count } Projekte unter der Mindestzahl.
    }
breach-choices = Mitgezählte Stimmzettel mit zu wenigen oder zu vielen Nennungen: { $count }.
notice-spoiled = Stimmzettel mit zu wenigen oder zu vielen Nennungen: { $count }. Sie zählen nicht und haben keinen Anteil.
notice-no-votes = { $count ->
        [one] „{ $project }“ wird aus dem Restgeld finanziert, hat aber keine Stimmen. Eine Mindestzahl von 1 Stimme würde das verhindern.
       *[other] { $count } Projekte werden aus dem Restgeld finanziert, haben aber keine Stimmen. Eine Mindestzahl von 1 Stimme würde das verhindern.
    }
notice-own-projects = Diese Datei nennt ihre Projekte selbst. Die Projekttabelle wurde daher nicht verwendet.
notice-sheet = Die Stimmzettel wurden aus dem Blatt „{ $name }“ gelesen.
notice-sheet-projects = Die Projekte wurden aus dem Blatt „{ $name }“ gelesen.
notice-title = { $count ->
        [one] Zeile { $line } sieht aus wie ein Titel und wurde übersprungen.
       *[other] { $count } Zeilen ab Zeile { $line } sehen aus wie ein Titel und wurden übersprungen.
    }
notice-column-skipped = Spalte { $column }, „{ $heading }“, gehört wohl nicht zur Abstimmung und wurde übersprungen.
notice-column-voters = Spalte { $column }, „{ $heading }“, wurde als Zahl der Personen gelesen, für die jede Zeile steht.
notice-personal = Namen, E-Mail-Adressen und Zeitangaben wurden weggelassen.
notice-total-row = { $count ->
        [one] Zeile { $line } enthält Summen oder Ähnliches und wurde übersprungen.
       *[other] { $count } Zeilen enthalten Summen oder Ähnliches und wurden übersprungen, zuerst Zeile { $line }.
    }
notice-barred = { $count ->
        [one] Das Projekt in Zeile { $line } wurde nicht zur Abstimmung zugelassen und kann nicht gewinnen.
       *[other] { $count } Projekte wurden nicht zur Abstimmung zugelassen und können nicht gewinnen, zuerst in Zeile { $line }.
    }
notice-weights = { $count ->
        [one] Der Stimmzettel in Zeile { $line } hat ein anderes Gewicht als 1.
       *[other] { $count } Stimmzettel haben ein anderes Gewicht als 1, zuerst in Zeile { $line }.
    } Ein Stimmzettel zählt für so viele Personen, wie sein Gewicht angibt.
notice-cost-row = Zeile { $line } enthält die Kosten{ $listed ->
        [yes] . Nennt auch die Projekttabelle Kosten, gelten die aus der Tabelle.
       *[no] {" "}und ist kein Stimmzettel.
    }
notice-empty-rows = { $count ->
        [one] Zeile { $line } ist ganz leer und wurde übersprungen.
       *[other] Ganz leere Zeilen wurden an { $count } Stellen übersprungen, zuerst bei Zeile { $line }.
    } Soll ein leerer Stimmzettel zählen, tragen Sie in seine Zeile die Nummer einer Person ein.
notice-header-again = { $count ->
        [one] Zeile { $line } wiederholt die Kopfzeile und wurde übersprungen.
       *[other] { $count } Zeilen wiederholen die Kopfzeile und wurden übersprungen, zuerst Zeile { $line }.
    }
notice-blank = { $count ->
        [one] Der Stimmzettel in Zeile { $line } ist leer. Die Person hat trotzdem einen Anteil.
       *[other] { $count } Stimmzettel sind leer, der erste in Zeile { $line }. Die Personen haben trotzdem einen Anteil.
    }
notice-voted-twice = { $count ->
        [one] Der Stimmzettel in Zeile { $line } stammt wohl von einer Person, die schon abgestimmt hatte.
       *[other] { $count } Stimmzettel, der erste in Zeile { $line }, stammen wohl von Personen, die schon abgestimmt hatten.
    } Alle Stimmzettel wurden gezählt.
notice-kept-last = { $count ->
        [one] Der Stimmzettel in Zeile { $line } ersetzt
       *[other] { $count } Stimmzettel, der erste in Zeile { $line }, ersetzen jeweils
    } einen früheren derselben Person.
notice-name-with-comma = „{ $name }“ wurde als ein Name gelesen, weil seine Teile nie einzeln vorkommen.
notice-category-ticks = Nur die Kategorie „{ $first }“ wurde als Kreuz gelesen, alle anderen nicht.
notice-category-points = Die Kategorien wurden als Punkte gelesen: { $points }.
notice-new-ids = Eine .pb-Datei kann die Kennung „{ $old }“ nicht speichern. Das Projekt hat daher jetzt die Kennung { $new }{ $count ->
        [one] .
       *[other] . Insgesamt haben { $count } Projekte neue Kennungen.
    }
notice-joined-lines = Zeilenumbrüche in Namen und Beschreibungen wurden durch Leerzeichen ersetzt.
notice-missing = „{ $text }“ wurde nicht als Stimme gezählt, zuerst in Zeile { $line }.
notice-question-skipped = Die Frage „{ $name }“ ist nicht die Abstimmung und wurde übersprungen.
notice-rows-left-out = Nur Zeilen mit { $wanted } in der Spalte „{ $heading }“ wurden gezählt. { $count ->
        [one] 1 Zeile wurde weggelassen.
       *[other] { $count } Zeilen wurden weggelassen.
    }
notice-ignored = { $count ->
        [one] { $words } wurde nicht als Projekt gelesen, zuerst in Zeile { $line }.
       *[other] Diese { $count } Antworten wurden nicht als Projekt gelesen, die erste in Zeile { $line }: { $words }.
    }
notice-voter-above = { $count ->
        [one] Zeile { $line } nennt keine Person und wurde als Stimme der Person darüber gelesen.
       *[other] { $count } Zeilen nennen keine Person, zuerst Zeile { $line }. Jede wurde als Stimme der Person darüber gelesen.
    }
notice-nobody-named = Keine Spalte sagt, wer abgestimmt hat. Zweite Stimmzettel ließen sich daher nicht finden, und alle wurden gezählt.
notice-costs-for-ticks = In den Zellen stehen die Kosten der Projekte. Jeder Betrag wurde als Kreuz gelesen.
notice-stood-down = Die Datei führt „{ $name }“ als zurückgezogen. Die Stimmzettel übergehen diesen Namen.
notice-unpriced = { $count ->
        [one] Zeile { $line } nennt keine Kosten, daher wurde das Projekt weggelassen.
       *[other] { $count } Projekte haben keine Kosten und wurden weggelassen, das erste in Zeile { $line }.
    }
export-blanks-left-out = Weggelassene leere Stimmzettel: { $count }. Der Kommentar der Datei nennt sie, aber andere Programme finden weniger Personen und damit größere Anteile.
export-left-out = Weggelassene Schlüssel und Spalten: { $names }.
export-needs-details = Pabulib braucht das Land, den Ort, das Jahr sowie den ersten und letzten Tag. Tragen Sie sie im Editor unter „Ort und Zeitraum“ ein. (Für --meta: { $keys }.)
export-needs-dates = Pabulib braucht den ersten und den letzten Tag in dieser Reihenfolge, als TT.MM.JJJJ oder als Jahr.
export-all-blank = Alle Stimmzettel sind leer, und Pabulib nimmt keine leeren an.
export-odd-costs = Pabulibs Prüfung wird Kosten unter 1 oder über dem Budget beanstanden. Solche Projekte: { $count }.
export-broken-limit = Pabulibs Prüfung wird die Stimmzettel beanstanden, die gegen die Grenze „{ $key }“ verstoßen.
reading-question = Die Abstimmung ist { $names }.
reading-projects = Zur Wahl stehen { $names }.
reading-ballot = { $kind ->
       *[approval] Zeile { $line } kreuzt { $all } an.
        [score] Zeile { $line } gibt diese Punkte: { $all }.
        [ranked] { $more ->
            [0] Zeile { $line } setzt { $first } an die erste Stelle.
           *[other] Zeile { $line } setzt { $first } an die erste Stelle, dann { $rest }.
        }
    }
notice-remark = { $count ->
        [one] Zeile { $line } enthält weder Person noch Stimme und wurde übersprungen.
       *[other] { $count } Zeilen enthalten weder Person noch Stimme und wurden übersprungen, zuerst Zeile { $line }.
    }

## Voters and projects that are asked for by id

voter-unknown = Keine Person hat die Kennung „{ $id }“.
voter-twice = { $count } Personen mit verschiedenen Stimmzetteln haben die Kennung „{ $id }“.
project-not-found = Kein Projekt hat die Kennung „{ $id }“.
