# Model-made translation. Corrections are welcome: see docs/languages.md.

## Every screen

app-name = Common Purse
page-title = { $screen } · Common Purse
screens = Die geöffnete Wahl
screen = { $screen ->
        [election] Wahl
       *[count] Zählung
        [results] Ergebnis
        [examples] Beispiele
        [import] Importieren
        [mine] Meine Wahlen
        [my-vote] Meine Stimme
        [project] Projekt
        [district] Mein Bezirk
        [compare] Vergleich
        [fairness] Vergleich
        [what-if] Was, wenn
        [report] Bericht
        [cities] Städte
        [all-votes] Alle Abstimmungen
        [website] Eigene Website
        [learn] Lernen
        [class] Klassenwahl
        [vote] Stimmzettel
        [home] Start
        [run] Abstimmung durchführen
        [lesson-plan] Stundenplanung
        [sandbox] Sandkasten
        [worksheet] Arbeitsblatt
        [side-by-side] Vergleich
    }
menu = Menü
skip = Zum Inhalt springen
language = Sprache
theme = Design
theme-name = { $theme ->
       *[system] Wie das Gerät
        [light] Hell
        [dark] Dunkel
    }
foot-private = Die Auszählung läuft auf Ihrem Gerät, und keine Eingabe verlässt es, wenn Sie sie nicht selbst senden.
foot-translated = Diese Übersetzung stammt von einem KI-Modell.
part-loading = Lädt…
part-failed = Dieser Teil der App ließ sich nicht laden. Prüfen Sie Ihre Verbindung. Falls die Website gerade aktualisiert wurde, laden Sie die Seite neu.
try-again = Noch einmal
open-file = Datei öffnen
address-bare = Diese Adresse nennt keine Abstimmung und zeigt deshalb „{ $title }“.
for-auditors = Für die Prüfung
more = Mehr
type-election = Abstimmung eingeben
untitled = Ihre Wahl
rules-button = Regeln
rules-button-detail = : { $rules }
watch-count = Auszählung ansehen
new-election = Neue Wahl
dismiss = Schließen
cancel = Abbrechen
change-came = Neu dabei: { $winners }
change-went = Nicht mehr dabei: { $winners }
change-none = Die Gewinner sind dieselben wie zuvor.
change-all = Alle nennen

## Waiting

progress-opening = Datei wird gelesen…
progress-counting = Wird ausgezählt…
progress-checking = Wird geprüft…
progress-charting = Auszählung mit anderen Anteilen…
progress-shares = Bisher { $tried ->
        [one] 1 Anteil
       *[other] { $tried } Anteile
    } ausprobiert, bis zu { $share } pro Person.
progress-coarser = Stattdessen in Schritten von { $step } erhöhen. Das geht schneller, kann aber die Gewinner ändern.
count-stopped = Die Auszählung wurde abgebrochen.
query-cancelled = Sie haben das abgebrochen.
count-again = Neu auszählen
nothing-to-count = Es gibt noch nichts auszuzählen. { $cause }
go-to-editor = Wahl ausfüllen
go-to-examples = Beispiel ansehen

## Refusals and notices

refused-file = „{ $name }“ wurde nicht geöffnet.
refused-kept = Die zuvor geöffnete Wahl ist unverändert.
file-gone = Die Datei ließ sich nicht lesen. Vielleicht wurde sie verschoben oder geändert.
fetch-failed = Von { $address } ließ sich nichts laden. Vielleicht sind Sie offline, oder diese Website lässt andere Websites ihre Dateien nicht lesen. Speichern Sie die Datei selbst und öffnen Sie sie dann hier.
fetch-refused = Die Website hat für { $address } keine Datei geliefert. Ihre Antwort war { $status }.
worker-failed = Die Auszählung ließ sich nicht abschließen. Vielleicht war der Arbeitsspeicher voll.
answer-decimal = { $mark ->
       *[point] Zahlen mit Dezimalpunkt: 1.5
        [comma] Zahlen mit Dezimalkomma: 1,5
    }
answer-encoding = Zeichenkodierung
answer-send = Damit öffnen
notices = { $count ->
        [one] 1 Hinweis
       *[other] { $count } Hinweise
    } zu dieser Wahl
notices-short = { $count ->
        [one] 1 Hinweis
       *[other] { $count } Hinweise
    }
notice-apply = Mindestzahl { $votes } anwenden
notice-apply-clauses = Regeln der Datei anwenden

## The examples

examples-heading = Beispiele
examples-about = Jedes ist klein genug zum Mitverfolgen und zeigt einen Gedanken.
example-name = { $example ->
       *[example-1] Beispiel 1
        [red-and-blue] 51 rot, 49 blau
        [one-big-or-many-small] Ein großes oder viele kleine
        [points] Dem Fan fehlt Geld
        [ranked] Zweitwünsche zählen
        [committee] Drei Sitze
        [a-little-short] Knapp zu wenig
    }
example-title = { $example ->
       *[example-1] Beispiel 1: 20 Stimmen schlagen 46
        [red-and-blue] 51 rot, 49 blau
        [one-big-or-many-small] Ein großes oder viele kleine
        [points] Punkte: Dem Fan geht das Geld aus
        [ranked] Rangfolgen: Zweitwünsche zählen
        [committee] Ein Gremium mit drei Sitzen
        [a-little-short] Knapp zu wenig
    }
example-about = { $example ->
       *[example-1] 100 Personen verteilen 1.000 € auf neun Projekte. Bei „Mehrheit gewinnt“ bekäme eine Gruppe fünf Gewinner und eine andere keinen.
        [red-and-blue] Bei „Mehrheit gewinnt“ bekommen 51 Rote alle 10 Projekte. Mit gleichen Anteilen gehen 5 an Rot und 5 an Blau. Ohne erhöhten Anteil bekommt Blau nur 4.
        [one-big-or-many-small] Alle wollen das Freibad, aber es kostet das ganze Budget. Ist ein großes Projekt mehr wert als sechs kleine? In den Regeln können Sie das festlegen.
        [points] Alle geben jedem Projekt bis zu 5 Punkte. Wer mehr gibt, zahlt mehr. Einer Person geht beim Zahlen das Geld aus, und die anderen gleichen das aus.
        [ranked] Eine Klasse bringt fünf Ausflüge in eine Rangfolge. Reichen die Erstwünsche für nichts mehr, kommen die Zweitwünsche dazu.
        [committee] Vier Personen sind für A, B und C, zwei für D. Ein Drittel der Personen bekommt ein Drittel der Sitze.
        [a-little-short] Acht von zehn wollen das Freibad, doch ihre Anteile reichen nicht ganz. Gleiche Anteile lassen den Großteil des Budgets übrig. Andere Regeln nicht.
    }
example-welcome = { $example ->
       *[example-1] Die Methode der gleichen Anteile gibt allen gleich viel von einem öffentlichen Budget. Drücken Sie „Start“ und sehen Sie, wofür sie es ausgeben.
        [red-and-blue] 51 Personen wollen die roten Projekte, 49 die blauen. Soll Rot das ganze Geld bekommen?
        [one-big-or-many-small] Alle wollen das Freibad, aber es kostet so viel wie die sechs kleinen Projekte zusammen.
        [points] Alle geben jedem Projekt bis zu 5 Punkte. Achten Sie auf den Fan ganz links.
        [ranked] Zwölf Jugendliche ordnen ihre liebsten Ausflüge. Sehen Sie, wie nach den Erstwünschen die Zweitwünsche dazukommen.
        [committee] Vier Personen sind für A, B und C, zwei für D. Sollen die vier alle drei Sitze bekommen?
        [a-little-short] Acht von zehn wollen das Freibad, und ihre Anteile reichen fast. Sollen sie es bekommen?
    }
example-hint = Tippen Sie auf { $of ->
        [seats] einen Kandidaten
       *[money] ein Projekt
    }, um zu sehen, wer zahlt, oder auf eine Säule, um diese Konten zu verfolgen.
example-credit = Nach Beispiel 1 im englischen Wikipedia-Artikel „Method of equal shares“. Die Stimmzettel sind rekonstruiert. Wer B, F und I unterstützt, haben wir selbst festgelegt.
variation = { $variation ->
       *[greedy] Wenn die Mehrheit gewinnt
        [bare] Ohne erhöhten Anteil
        [points] Wenn jedes Projekt gleich zählt
        [phragmen] Mit aufgestockten Konten
        [spent-score] Nach Punktegeboten
        [bounded-overspending] Mit begrenzter Überziehung
        [exact-shares] Wenn alle gleich viel zahlen
        [phragmen-alone] Mit leeren Konten (Phragmén)
        [greedy-no-skip] Nach Stimmen, ohne Überspringen
    }
examples-city = Eine echte Stadt
examples-city-about = Viele Städte veröffentlichen ihre Stimmzettel als .pb-Dateien. Speichern Sie eine und öffnen Sie sie hier. Sie bleibt auf Ihrem Gerät.
examples-city-choose = .pb-Datei wählen
examples-city-source = Bei Pabulib suchen
examples-own = Ihre eigene Abstimmung
examples-own-about = Importieren Sie sie aus einer Tabelle oder einem Online-Formular. Oder geben Sie ein Budget, einige Projekte und die Stimmzettel ein.

## The stage

back = Zurück
play = Start
pause = Pause
next = Weiter
speed = Tempo
timeline = Zeitleiste
stop-start = Anfang
stop-result = Ergebnis
keys-hint = ← und → gehen schrittweise, die Leertaste spielt ab.
beats-label = Die Teile dieser Runde
beat-compare = Vergleich
beat-supporters = Fragen
beat-pay = Zahlen
show-maths = Rechnung zeigen
show-table = Konten als Tabelle zeigen
go-to-results = Zum ganzen Ergebnis
meter = { $of ->
        [seats] { $budget }, { $spent } besetzt
       *[money] { $spent } von { $budget } ausgegeben
    }
rows-label = { $of ->
        [seats] Kandidaten. Zum Verfolgen einen auswählen.
       *[money] Projekte. Zum Verfolgen eines auswählen.
    }
rows-partial = {" "}· einige von { $count }
twins = +{ $count } ebenso
columns-label = Das Konto einer Person verfolgen
key-accounts = { $of ->
        [seats] Stimmkraft pro Person
       *[money] Konto jeder Person
    }
key-purse = { $of ->
        [seats] Die Sitze
       *[money] Gemeinsame Kasse
    }
key-left = { $of ->
        [seats] Noch ungenutzt
       *[money] Geld übrig
    }
key-may-spend = { $of ->
        [seats] Noch einsetzbar
       *[money] Noch verfügbar
    }
key-limit = { $of ->
        [seats] Freies Limit, kein Sitz
       *[money] Freies Limit, kein Geld
    }
key-pooled = { $of ->
        [seats] Ungenutzt, dann zusammengelegt
       *[money] Ungenutzt, von der Kasse ausgegeben
    }
key-paid = { $of ->
        [seats] Für Gewinner genutzt
       *[money] An Gewinner gezahlt
    }
key-numbers = Die Zahl ist die Runde des Gewinners.
key-hint = Zum Verfolgen auf eine Säule zeigen.
follow-project = { $of ->
        [seats] Kandidaten
       *[money] Projekt
    } verfolgen
follow-none = Nichts
follow-stop = Nicht verfolgen
set-aside-hidden = Auch „{ $rule }“ wurde ausgezählt, aber im Vergleich verworfen.
set-aside-watch = Diese Auszählung ansehen
set-aside-shown = Diese Auszählung wurde im Vergleich verworfen. Sie ist nicht das Ergebnis.
set-aside-leave = Gültige Auszählung ansehen
accounts-caption = Die Konten { $rounds ->
        [0] am Anfang
       *[other] nach Runde { $rounds }
    }
accounts-voters = Personen
accounts-ballot = Stimmzettel
accounts-each = Jede hat
accounts-average = Jede hat im Schnitt
accounts-are-columns = Jede Zeile ist eine Säule des Bildes, von links nach rechts.
accounts-exact = Exakt

## The results

wins = gewinnt
wins-leftover = aus dem Rest
over-budget = über Budget
wins-otherwise = anders finanziert
loses = verliert
official-same = Das sind genau die offiziellen Gewinner.
winners-heading = Gewinner
winners-how = { $of ->
        [seats] Was der Sitz kostete
       *[money] Wie es bezahlt wurde
    }
winners-filled = { $filled ->
        [one] Der Gewinner mit nur umrandeter Nummer kam
       *[other] Die { $filled } Gewinner mit nur umrandeter Nummer kamen
    } dazu, { $of ->
        [seats] um Sitze zu besetzen, für die die Stimmkraft nicht reichte.
       *[money] um Geld zu nutzen, das von den Anteilen übrig blieb.
    }
won-accounts = Unterstützer zahlten { $even ->
        [yes] {""}
       *[no] bis zu{" "}
    }{ $price } { $kind ->
        [score] pro Punkt
       *[approval] pro Person
    }
won-ranked = Bezahlt von { $voters ->
        [one] 1 Person
       *[other] { $voters } Personen
    } mit diesem Wunsch auf { $position ->
        [1] Platz 1
       *[other] Platz 1 bis { $position }
    }
won-free = Kostet nichts
won-with = Grundlage: { $how }
losers-heading = { $of ->
        [seats] Nicht gewählt
       *[money] Nicht finanziert
    }
losers-why = Warum nicht
show-all = Alle { $count } zeigen
lost-barred = Ausgeschlossen: { $why }
lost-no-votes = Niemand hat dafür gestimmt
lost-short = { $round ->
        [0] { $of ->
            [seats] Die Stimmkraft der Unterstützer betrug
           *[money] Die Anteile der Unterstützer ergaben
        } nur { $held }
       *[other] Die Unterstützer hatten nach Runde { $round } nur noch { $held }
    }
lost-no-room = Nach Runde { $round } { $of ->
        [seats] war kein Sitz mehr frei
       *[money] reichte das Budget nicht mehr
    }
lost-unaffordable = Die Unterstützer hatten zu wenig
lost-outranked = Andere kamen zuerst und { $of ->
        [seats] bekamen die Sitze
       *[money] verbrauchten das Budget
    }
outcomes-heading = Was die Wählenden bekommen
outcomes-more = Weitere Vergleiche
outcomes-spent = Ausgegeben
outcomes-average = Gewinner pro Person
outcomes-nothing = Personen ohne Gewinner
chart-voters = Personen nach der Zahl ihrer erfüllten Wünsche
chart-voters-axis = Erfüllte Wünsche der Person
raising-heading = { $of ->
        [seats] Wie viel Stimmkraft bekommt eine Person?
       *[money] Wie viel darf eine Person ausgeben?
    }
raising-base = Gleich aufgeteilt bekommt jede Person { $share }. Damit { $of ->
        [seats] besetzen die Wählenden { $spent }. Insgesamt gibt es { $budget }.
       *[money] geben die Wählenden { $spent } aus dem Budget von { $budget } aus.
    }
raising-raised = { $all ->
        [yes] Diese Regeln erhöhen den Anteil trotzdem
       *[no] Darum stieg der Anteil
    } in Schritten von { $step } auf { $share }.
raising-kept = Der Anteil wurde nicht erhöht.
raising-off = Diese Regeln erhöhen den Anteil nie.
chart-ask = Diagramm: { $of ->
        [seats] Sitze
       *[money] Ausgaben
    } je nach Anteil
chart-spending = { $of ->
        [seats] Besetzte Sitze
       *[money] Ausgaben der Wählenden
    } je nach Anteil
chart-spending-axis = { $of ->
        [seats] Stimmkraft
       *[money] Anteil
    } pro Person
chart-over = { $of ->
        [seats] Mehr als { $budget }
       *[money] Über dem Budget von { $budget }
    }
chart-used = Verwendet: { $share }
chart-falls = Mit einem höheren Anteil können die Ausgaben sinken, weil andere Gewinner zuerst kommen. Zwischen { $low } und { $high } sinken sie: erst { $more }, dann { $less }. { $count ->
        [one] Ein Dreieck markiert den Rückgang.
       *[other] Dreiecke markieren die { $count } Rückgänge.
    }
chart-sampled = Um Zeit zu sparen, zählt das Diagramm nur { $count } Anteile in gleichen Abständen aus. Änderungen dazwischen können fehlen.
guarantee-heading = Ist es fair zu jeder Gruppe?
audit-about = Der folgende Test heißt EJR+. Er sucht eine Gruppe, deren eigene Anteile neben dem, was sie bekam, auch noch für einen Verlierer reichen würden.
audit-verdict-passes = Keine Gruppe wird übergangen
audit-verdict-fails = Eine Gruppe wird übergangen
audit-verdict-unpromised = Von diesen Regeln nicht versprochen
check-heading = Ist die Auszählung richtig?
check-about = Ein zweites Programm geht die Auszählung noch einmal durch. Es rechnet unabhängig vom ersten.
check-unfinished = Dies wurde gedruckt, bevor eine Prüfung abgeschlossen war.
check-ask = Auszählung prüfen
check-part = Nur einen Teil schnell prüfen
check-rest = Alles prüfen
check-wrong = Die Auszählung ist falsch. Bitte melden Sie diesen Programmfehler.
transcript-about = Das Protokoll hält jede Runde exakt fest. Damit und mit der Wahldatei können alle die Auszählung prüfen.
transcript-save = Protokoll speichern
