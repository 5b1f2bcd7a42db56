## The front door and the menu

door-label = Womit Sie beginnen können
door-towns-about = Wieliczka und Świecie in Polen und Assen in den Niederlanden haben so echtes Geld verteilt.
door-towns = Drei echte Städte
door-example-open = Dieses Beispiel öffnen und andere Regeln ausprobieren
door-example = So geht es, in einem Ort mit 100 Stimmberechtigten
door-continue = Weiter mit „{ $title }“
door-winners = { $rule }: { $red } rot, { $blue } blau
door-voters = { $red } für rote Projekte, { $blue } für blaue
door-lead = In den meisten Bürgerbudgets geht das. Die Methode der gleichen Anteile gibt allen ihren Teil.
door-heading = Sollen 51 % das ganze Geld bekommen?
door-title = Die Methode der gleichen Anteile
door-cities = Meine Stadt finden
door-own = Abstimmung durchführen
door-lesson = Die Lektion, Schritt für Schritt
menu-teach = Lernen und lehren
menu-own = Ihre eigene Wahl
menu-real = Echte Abstimmungen
import-or-type = Keine Datei? Tippen Sie Projekte und Stimmzettel ein.
site-description = Zählen Sie eine Abstimmung nach der Methode der gleichen Anteile aus, und sehen Sie, wohin das Geld jeder Person geht.

## Finding a vote

cities-about = Sehen Sie, was eine echte Abstimmung finanziert hat und wohin Ihr Geld ging.
cities-search = Nach Stadt, Bezirk oder Jahr suchen
cities-count = { $count ->
        [0] Keine Wahl heißt so.
        [one] 1 Wahl
       *[other] { $count } Wahlen
    }
cities-empty = Auf dieser Website ist keine Abstimmung einer Stadt veröffentlicht.
cities-unknown = Diese Stadt gibt es auf dieser Website nicht.
cities-equal-shares = Städte, die gleiche Anteile verwendet haben
cities-by-country = Nach Land
cities-all-years = Alle Jahre
cities-whole-set = Der ganze Datensatz
cities-back = ← Alle Städte
cities-missing = Meine Stadt fehlt
cities-elsewhere = Wenn Ihre Stadt die Stimmzettel veröffentlicht hat, speichern Sie die Datei und öffnen Sie sie hier. Bei mehreren Töpfen wählen Sie alle Dateien auf einmal. Sie bleiben auf Ihrem Gerät.
library-failed = Die Liste der Städte konnte nicht geladen werden. Prüfen Sie die Verbindung.
published-failed = Diese Abstimmung konnte nicht geladen werden. Prüfen Sie die Verbindung und versuchen Sie es erneut.
published-missing = Auf dieser Website gibt es keine Abstimmung dieses Namens. Vielleicht ist die Adresse vertippt, oder die Abstimmung wurde entfernt.

## A vote’s entry

library-rule = { $method ->
       *[unknown] Die entscheidende Regel ist nicht vermerkt.
        [votes] Nach Stimmenzahl entschieden.
        [no-skip] Nach Stimmenzahl entschieden, ohne Überspringen.
        [threshold] Nach Stimmenzahl entschieden, mit Mindestzahl.
        [exclusive] Nach Stimmenzahl entschieden, ohne unvereinbare Gewinner.
        [custom] Nach Stimmenzahl entschieden, mit örtlichen Regeln.
        [shares] Nach gleichen Anteilen entschieden.
        [unfamiliar] Nach der Regel „{ $name }“ entschieden.
    }
library-counted-here = Wird hier ausgezählt. Ein anderes Ergebnis ist nicht angegeben.
library-pots = { $pots } Töpfe
library-views = Weitere Dateien derselben Abstimmung ({ $count })
library-incomplete = unvollständig
library-incomplete-about = Einer als unvollständig markierten Abstimmung fehlt wohl ein Topf. Daher lässt sich nicht sagen, wie viele leer ausgingen.
library-all = Alle veröffentlichten Abstimmungen
library-others = Weitere Wahlen
library-research = Forschungsdaten
library-research-tag = Forschung
library-research-about = Das sind Experimente oder Stimmzettel, die Forschende gesammelt haben. Es sind keine amtlichen Daten einer Stadt.
library-bars = Jeder Balken zeigt den Anteil der Abstimmenden, für die nichts von dem herauskommt, wofür sie gestimmt haben.
library-official-shares = Offizielles Ergebnis: gleiche Anteile
library-figure = { $name }. Abstimmende, die leer ausgehen: { $part }.
library-method = Eine Simulation zählt dieselben Stimmzettel neu, jeden Topf für sich, mit den Standardregeln dieser App. Eigene Vorgaben der Stadt fehlen darin, und unter einer anderen Regel hätten die Menschen vielleicht anders gestimmt.
library-credit = Daten aus Pabulib, Kopie vom { $date }. Siehe Faliszewski et al., „Participatory Budgeting: Data, Tools, and Analysis“, IJCAI 2023.
library-page-title = { $vote }: Bürgerbudget
share-page = Die eigene Seite der Abstimmung
share-page-about = Die eigene Seite der Abstimmung. Messenger zeigen sie mit Titel und Vorschau.
share-page-copy = Diese Adresse kopieren

## All votes at once

overview-link = Alle Abstimmungen vergleichen
overview-heading = Würden bei gleichen Anteilen weniger Menschen leer ausgehen?
overview-votes = Abstimmungen mit offiziellem Ergebnis nach einer anderen Regel: { $votes }. Bei gleichen Anteilen wären in { $fewer } davon weniger Menschen leer ausgegangen, in { $more } mehr.
overview-files = Ein einzelner Topf kann von seiner ganzen Abstimmung abweichen. Von ihren { $files } Dateien, jede für sich genommen, wären in { $fewer } weniger leer ausgegangen, in { $more } mehr.
overview-files-country = Dateien, in denen es mehr wären – { $country }: { $count }.
overview-why = Gleiche Anteile versprechen nicht, dass weniger Menschen leer ausgehen. Ein Projekt, das fast den ganzen Topf braucht, kann nach Stimmenzahl vorn liegen und viele zufriedenstellen, aber mehr kosten als die Anteile seiner Unterstützenden. Das Geld geht dann an kleinere Projekte, die vielleicht weniger Menschen gewählt haben.
overview-none = Keine Abstimmung auf dieser Website hat ein offizielles Ergebnis nach einer anderen Regel. Es gibt also nichts zu vergleichen.
overview-more = Mehr wären leer ausgegangen
overview-fewer = Weniger wären leer ausgegangen
overview-same = Gleich viele wären leer ausgegangen
overview-unrecorded = Kein offizielles Ergebnis in den Dateien: zwei Simulationen
overview-chart = Abstimmende, die leer ausgehen. Jeder Punkt ist eine Abstimmung, und die Listen unten nennen ihre Zahlen.
overview-chart-more = Mehr gehen leer aus
overview-chart-fewer = Weniger gehen leer aus
overview-csv-votes = Jede Abstimmung als CSV
overview-csv-files = Jede Datei als CSV
