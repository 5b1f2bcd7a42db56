# Model-made translation. Corrections are welcome: see docs/languages.md.

## Bringing a vote

import-link = Importieren
import-heading = Abstimmung importieren
import-about = Alles wird auf diesem Gerät gelesen und nirgendwohin gesendet. Namen, E-Mail-Adressen und Zeitangaben werden weggelassen.
import-drop = Ziehen Sie eine Datei auf diese Seite
import-choose = Datei wählen
import-paste = Oder fügen Sie Zellen aus einer Tabelle ein oder tippen Sie einen Stimmzettel pro Zeile
import-read = Einlesen
import-kinds-heading = Was gelesen werden kann
import-kinds =
    Google Formulare: Laden Sie unter „Antworten“ die CSV-Datei herunter.
    Microsoft Forms: Öffnen Sie unter „Antworten“ die Ergebnisse in Excel und speichern Sie eine Kopie.
    Eine Tabelle mit einer Zeile pro Person und einer Spalte pro Projekt. In den Zellen stehen Kreuze, Punkte oder Plätze.
    Eine Tabelle mit einer Zeile pro Stimme: die Person, das Projekt und eventuell die Punkte.
    Getippte Stimmzettel, etwa „21: Park, Pool“ oder „3: Park > Pool“ oder „Park=5, Pool=3“.
    Qualtrics-Exporte, Pabulib-, PrefLib- und BLT-Dateien sowie Dateien, die hier gespeichert wurden.
pasted-name = Eingefügte Abstimmung
link-name = Geteilter Link

## The preview

preview-heading = Ist das Ihre Abstimmung?
import-layout = { $layout ->
       *[grid] ein Raster mit einer Zeile pro Person
        [row-a-vote] eine Tabelle mit einer Zeile pro Stimme
        [lists] eine Tabelle mit den Wünschen jeder Person
        [google-lists] ein Google-Formular mit Kästchen
        [google-grid] ein Google-Formular mit Raster
        [microsoft] ein Microsoft-Formular
        [stanford] ein Export der Stanford-Plattform
        [typed] getippte Stimmzettel
        [preflib] eine PrefLib-Datei
        [projects] eine Projekttabelle
        [places] eine Tabelle mit einer Spalte für jeden Rang
        [qualtrics] ein Export aus Qualtrics
        [blt] eine BLT-Datei
    }
import-summary = „{ $name }“ sieht aus wie { $layout }. Gefunden: { $voters ->
        [0] keine Stimmzettel
        [one] 1 Person
       *[other] { $voters } Personen
    } und { $projects } { $of ->
        [seats] { $projects ->
            [one] Kandidat
           *[other] Kandidaten
        }
       *[money] { $projects ->
            [one] Projekt
           *[other] Projekte
        }
    }.{ $voters ->
        [0] {""}
       *[other] { $kind ->
            [approval] {" "}Die Stimmen sind Kreuze.
            [score] {" "}Die Stimmen sind Punkte.
            [ranked] {" "}Die Stimmen sind Rangfolgen.
           *[unknown] {""}
        }
    }
answer-kind = { $kind ->
       *[approval] Es sind Kreuze
        [score] Es sind Punkte
        [ranked] Es sind Plätze
    }
import-needs-answer = „{ $name }“ braucht Ihre Hilfe, bevor es sich lesen lässt.
answer-ignore = Alles weglassen, was nicht in der Tabelle steht
preview-which-question = Welche Frage ist die Abstimmung?
preview-all-questions = Alle zusammen, als eine Abstimmung
preview-rows = Zeilen, die zählen
preview-rows-all = Alle, oder nachfragen
preview-rows-answered = Wie beantwortet
preview-rows-with = { $heading }: nur „{ $value }“
preview-ignored = Antworten übergehen, mit Kommas getrennt
preview-separator = Zeichen zwischen Stimmzetteln einer Zeile
paste-too-long = Nichts wurde eingefügt. Es sind { $costs } Beträge, und ab hier ist Platz für { $room }.
paste-cost-refused = Nichts wurde eingefügt. Die Kosten von „{ $project }“: { $cause }
preview-kind-unknown = Noch unklar
preview-answers = Die Antworten sind Wörter. Wie viele Punkte ist jedes wert? 0 heißt keine Unterstützung.
preview-points-for = Punkte für „{ $word }“
preview-repeats = { $count ->
        [one] Ein Stimmzettel stammt wohl von einer Person, die schon abgestimmt hatte.
       *[other] { $count } Stimmzettel stammen wohl von Personen, die schon abgestimmt hatten.
    }
preview-keep-last = Nur den letzten Stimmzettel jeder Person zählen
preview-no-ballots = Das sind die Projekte. Wo sind die Stimmzettel?
preview-add-ballots = Datei mit Stimmzetteln wählen
preview-paste-ballots = Oder einfügen
preview-projects-about = { $of ->
        [seats] Drücken Sie × neben Namen, die nicht zur Wahl stehen.
       *[money] Geben Sie die Kosten ein oder wählen Sie unten Sitze. Drücken Sie × neben allem, was kein Projekt ist.
    }
preview-take-out = { $included ->
        [yes] { $project } herausnehmen
       *[no] { $project } wieder aufnehmen
    }
preview-ask-again = Meine Antworten zurücknehmen
preview-projects-from = Die { $of ->
        [seats] Kandidaten
       *[money] Projekte und ihre Kosten
    } stammen aus „{ $name }“.
preview-add-projects = Projekttabelle ergänzen
preview-paste = Einfügen
preview-paste-projects = Zwei Spalten mit den Überschriften „Projekt“ und „Kosten“
preview-cost-of = Kosten für { $project }
preview-unlisted = nicht in der Tabelle
preview-barred = nicht zugelassen
preview-notes = Was übersprungen oder repariert wurde
preview-reading = Spalten korrigieren
preview-sheet = Blatt
preview-header = Nummer der Kopfzeile (0 für keine)
preview-detected = Automatisch
preview-column = Spalte { $column }: { $heading }
preview-sample = Zum Beispiel „{ $sample }“
preview-role = { $role ->
       *[skip] Nichts: überspringen
        [project] Stimmen für dieses Projekt
        [list] Die Wünsche jeder Person
        [item] Das Projekt, eine Zeile pro Stimme
        [points] Die Punkte dieser Stimme
        [rank] Der Platz dieser Stimme
        [voters] Wie viele so gestimmt haben
        [id] Die Nummer der Person
        [person] Name oder Adresse: weglassen
        [time] Zeitangabe: weglassen
    }
preview-needs-budget = Geben Sie nun das Budget ein.
preview-needs-seats = Geben Sie nun die Zahl der Sitze ein.
preview-needs-costs = Geben Sie nun die Kosten ein. { $cause }
preview-needs-answers = Geben Sie nun jeder Antwort ihre Punkte.
preview-needs-answer = Beantworten Sie nun die Frage oben.
preview-ready = Bereit.
preview-accept = Auszählen
preview-accept-projects = Stimmzettel eingeben

## My elections

mine-about = Diese Wahlen liegen nur in diesem Browser auf diesem Gerät. Wenn Sie die Browserdaten löschen, gehen sie verloren. Laden Sie wichtige Wahlen daher herunter.
mine-none = Noch nichts da. Eine Wahl erscheint hier, sobald Sie eine Datei öffnen oder ein Beispiel ändern.
mine-fork = { $title } (aus einem zweiten Tab)
mine-open = geöffnet
mine-unstored = Nicht gespeichert. Bleibt nur, bis dieser Tab geschlossen wird.
mine-rename = Umbenennen
mine-copy = Kopieren
mine-copy-title = { $title } (Kopie)
mine-download = Download
mine-delete = Löschen
mine-delete-ask = Das lässt sich nicht rückgängig machen.
mine-delete-surely = Endgültig löschen
stored-missing = Diese Abstimmung ist nicht in diesem Browser. Sie bleibt auf dem Gerät, auf dem sie eingegeben wurde. Wenn Ihnen jemand diese Adresse geschickt hat, bitten Sie um den Link unter „Teilen“.
stored-overtaken = Ein anderer Tab hat diese Wahl gerade geändert. Versuchen Sie es noch einmal.
saving-state = { $state ->
       *[saving] Speichert…
        [saved] Im Browser gespeichert
        [failed] Nicht gespeichert
    }
storage-lasts = { $granted ->
        [yes] Dieser Browser hat zugesagt, das hier Gespeicherte zu behalten, bis Sie seine Daten löschen.
       *[no] Dieser Browser hat nicht zugesagt, das hier Gespeicherte zu behalten. Safari löscht es nach sieben Tagen ohne Besuch, andere vielleicht bei Platzmangel.
    }
storage-full = Der Speicher dieses Browsers ist voll. Ihre Wahl ist daher nicht gespeichert.
storage-unfetched = Das ist nicht gespeichert, weil sich ein Teil der App nicht laden ließ. Die nächste Änderung versucht es erneut.
storage-forbidden = Dieser Browser lässt die Seite nichts speichern.
storage-meanwhile = Sie können weiterarbeiten. Laden Sie die Wahl herunter, bevor Sie diesen Tab schließen.
storage-download = Herunterladen
storage-make-room = Platz schaffen
storage-forked = Ein anderer Tab hat diese Wahl geändert oder gelöscht. Ihre Fassung ist als eigene Wahl gespeichert, es geht also nichts verloren.
storage-see-both = Zu meinen Wahlen

## Sharing

share-button = Teilen
share-heading = Teilen oder herunterladen
share-link = Ein Link
share-link-lasting = Er öffnet diese Seite, mit diesen Regeln.
share-link-no-ballot = Ihr Stimmzettel steht nicht darin. Der Beleg hat einen eigenen Link.
share-worksheet = Arbeitsblatt zu dieser Wahl erstellen
share-link-making = Link wird erstellt…
share-link-none = { $cause } Senden Sie stattdessen die Common-Purse-Datei aus „Dateien und Tabellen“.
share-link-about = Der Link selbst enthält die Stimmzettel und die Regeln{ $scene ->
        [0] {""}
       *[other] {" "}und führt zu dieser Runde
    }. Kein Server bekommt diese Daten, aber wer den Link hat, kann sie lesen.
share-link-copy = Link kopieren
share-files = Dateien und Tabellen
link-long = Dieser Link hat { $length } Zeichen, und manche Messenger kürzen ihn bei { $most }. Senden Sie ihn per E-Mail.
share-link-copied = Kopiert. Fügen Sie ihn in eine Nachricht ein.
share-link-selected = Der Link ist markiert. Kopieren Sie ihn mit Strg+C.
share-election = Die Wahl
share-result = Das Ergebnis
export-name = { $export ->
       *[json] Datei für Common Purse
        [pb] Pabulib-Datei
        [submission] Einreichung bei Pabulib
        [workbook] Excel-Arbeitsmappe
        [results] Ergebnis als CSV
        [rounds] Runden als CSV
    }
export-about = { $export ->
       *[json] Alles, samt Ihren Regeln, als JSON. Lässt sich hier jederzeit öffnen.
        [pb] Eine .pb-Datei für andere Programme. Sie enthält Ihre Regeln nicht.
        [submission] Eine .pb-Datei ohne die leeren Stimmzettel und Spalten, die Pabulib ablehnt.
        [workbook] Das Ergebnis, die Runden und die ganze Wahl mit den Stimmzetteln. Sie lässt sich hier wieder öffnen.
        [results] Eine Zeile pro Projekt.
        [rounds] Eine Zeile pro Gewinner, mit den gezahlten Beträgen.
    }
export-transcript = Protokoll
export-transcript-about = Jede Runde exakt, als JSON, zum Prüfen der Auszählung.
export-working = Datei wird erstellt…
share-link-no-what-if = Ihre Änderungen aus „Was wäre, wenn?“ stehen nicht darin.
