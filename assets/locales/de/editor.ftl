# Model-made translation. Corrections are welcome: see docs/languages.md.

## The editor

editor-heading = Die Wahl
undo = Rückgängig
redo = Wiederholen
editor-import = Stehen die Stimmen schon in einer Tabelle oder einem Online-Formular?
purpose-label = Es geht um
purpose = { $of ->
        [seats] Sitze für Kandidaten
       *[money] Geld für Projekte
    }
kind-label = Art der Stimmen
kind-name = { $kind ->
       *[approval] Kreuze
        [score] Punkte
        [ranked] Rangfolgen
    }
hint-title = Unsere Klassenwahl
hint-currency = €, CHF, $
cell-title = Titel
cell-currency = Währung
cell-budget = { $of ->
        [seats] Sitze
       *[money] Budget
    }
cell-name = Name von { $of ->
        [seats] Kandidat
       *[money] Projekt
    } { $project }
cell-cost = Kosten von Projekt { $project }
cell-voters = Personen in Zeile { $row }
cell-choice = Zeile { $row }, { $project }
in-cell = { $cell }: { $cause }
mistake-kept = Die Auszählung nutzt weiter den letzten gültigen Wert.
mistake-revert = Zurücksetzen
projects-heading = { $of ->
        [seats] Kandidaten
       *[money] Projekte
    }
projects-empty = { $of ->
        [seats] Wer tritt an?
       *[money] Wofür könnte das Geld ausgegeben werden?
    }
name-heading = Name
add-project = { $of ->
        [seats] Neuer Kandidat
       *[money] Neues Projekt
    }
projects-more = Kategorien und Beschreibungen
category-heading = Kategorie
description-heading = Beschreibung
ballots-heading = Stimmzettel
ballots-how = Eine Zeile kann für viele Personen stehen, die gleich gestimmt haben. { $kind ->
       *[approval] Kreuzen Sie alles an, was sie wollen.
        [score] Geben Sie die vergebenen Punkte ein. Leer heißt 0.
        [ranked] Geben Sie 1 für den Erstwunsch ein, 2 für den Zweitwunsch. Oder wählen Sie eine Zeile und ordnen Sie mit den Schaltflächen unten.
    }
ballot-new = + Person
add-ballot = Neuer Stimmzettel
ballot-shared = Mehrere haben so gestimmt
ballot-place = Zettel { $place } von { $count }
page-place = { $what ->
       *[columns] Spalten
        [money] Projekte
        [seats] Kandidaten
    } { $first }–{ $last } von { $count }
page-earlier = Zurück
page-later = Weiter
and-more = und noch { $count }

## Lines and cells

cell-category = Kategorie: { $project }
cell-description = Beschreibung: { $project }
line-project = Die gewählte Zeile
line-ballot = Der gewählte Stimmzettel
line-duplicate = Duplizieren
line-up = Nach oben
line-down = Nach unten
line-delete = Löschen
row-name = Zeile { $row }
row-blank = Ein leerer Stimmzettel
rank-next = Nächster Platz
rank-step = { $step ->
       *[up] { $project } höher einstufen
        [down] { $project } tiefer einstufen
        [tie] { $project } auf denselben Platz wie den Eintrag darüber setzen
        [remove] { $project } aus der Rangfolge nehmen
    }
paste-refused = Nichts wurde eingefügt. { $cell }: { $cause } Eine ganze Tabelle mit Kopfzeile fügen Sie außerhalb der Zellen ein.
paste-too-wide = Nichts wurde eingefügt. Der Block ist { $cells ->
        [one] 1 Zelle
       *[other] { $cells } Zellen
    } breit, ab hier ist aber nur Platz für { $room }.
paste-several = Nichts wurde eingefügt. Dieses Feld nimmt einen Wert auf.
paste-only-headings = Nichts wurde eingefügt. Der Block enthält nur Überschriften.
paste-two-costs = Nichts wurde eingefügt. Zwei Spalten enthalten Zahlen. Schreiben Sie „Kosten“ über die Kosten.
paste-unclear = Nichts wurde eingefügt. Der Block ist { $cells } Zellen breit, und ein Stimmzettel hat { $projects } Felder. Enthält er nur Stimmen, fügen Sie ihn unter seinem ersten Feld ein. Fügen Sie Personenzahlen als eigene Spalte ein.
note-paste-votes = Der Block hat eine Spalte für jedes Feld. Er wurde als Stimmen ohne Personenzahlen gelesen. Eingefügte Zeilen: { $count }.
note-paste-by-name = Vorhandene Namen haben ihre Zeilen und Stimmen behalten. Andere wurden hinzugefügt.
note-paste-numbered = Die Spalte, die mit „{ $first }“ beginnt, wurde weggelassen. Jede Zeile ist also eine Person.
note-paste-voters = Die Spalte, die mit „{ $first }“ beginnt, wurde als Personenzahlen gelesen: { $voters } insgesamt.
note-paste-left-out = Die Spalte, die mit „{ $first }“ beginnt, wurde weggelassen.
note-paste-header = Die erste Zeile wurde als Kopfzeile gelesen.
note-paste-gaps = Leere Zeilen wurden weggelassen.
note-paste-last-row = Die letzte Zeile, „{ $first }“, wurde weggelassen.
note-paste-totals = Zeile { $row } ist die Summe der anderen. Löschen Sie sie, wenn sie kein Stimmzettel ist.
paste-otherwise = Anders lesen
paste-unknown-column = Nichts wurde eingefügt. Die Spalte „{ $first }“ hat hier kein Gegenstück oder kommt doppelt vor. Berichtigen Sie ihre Überschrift oder lassen Sie sie weg.
paste-headings = { $column ->
       *[voters] personen, anzahl, stimmzettel, gewicht, voters, number of voters, count, ballots, weight
        [name] projekt, projekte, kandidat, kandidaten, titel, bezeichnung, person, name, project, projects, candidate, candidates, title, voter, idee, idea, ideas
        [total] summe, gesamt, total, totals, sum
        [cost] kosten, preis, betrag, cost, costs, price, amount
        [category] kategorie, category
        [description] beschreibung, description
    }
note-kind = { $from ->
       *[score] Die Punkte sind beiseitegelegt.
        [ranked] Die Ranglisten sind beiseitegelegt.
    } Beim Zurückwechseln kommen sie wieder.
note-reordered = Stimmzettel mit neuer Reihenfolge: { $count }. { $kind ->
       *[score] Ihre Punkte ergeben sich jetzt aus den Rängen.
        [ranked] Ihre Ränge ergeben sich jetzt aus den Punkten.
    }
note-seats = Die Beträge sind beiseitegelegt. Beim Zurückwechseln kommen sie wieder.
paste-too-large = Nichts wurde eingefügt. Möglich sind höchstens { $limit } Zellen auf einmal. Öffnen Sie die Tabelle stattdessen als Datei.
ballots-search = Stimmzettel durchsuchen
ballots-search-hint = { $of ->
        [seats] Kandidat
       *[money] Projekt
    } oder Kennung einer Person
ballots-tally = { $voters ->
        [one] 1 Person
       *[other] { $voters } Personen
    } in { $rows ->
        [one] 1 Zeile
       *[other] { $rows } Zeilen
    }
keys-heading = Tasten und Einfügen
keys-list =
    Mit den Pfeiltasten und Enter wechseln Sie die Zelle. Mit Esc verlassen Sie eine Tabelle.
    Die Leertaste oder X setzt ein Kreuz.
    Alt mit ↑ oder ↓ verschiebt eine Zeile. Strg+D dupliziert sie, Strg+Umschalt+Entf löscht sie.
    Strg+Z macht rückgängig, Strg+Y wiederholt.
    Kopieren Sie einen Block von Zellen aus einer Tabelle und fügen Sie ihn dort ein, wo seine erste Zelle hingehört.
    Um Stimmzettel mit zwei bestimmten Einträgen zu finden, setzen Sie ein + dazwischen.

## Limits and details

limits-heading = Grenzen für einen Stimmzettel
limits-about = Ein Stimmzettel, der eine Grenze verletzt, wird markiert. Er zählt trotzdem, bis Sie ihn ändern.
cell-limit = { $limit ->
       *[min_length] Wünsche mindestens
        [max_length] Wünsche höchstens
        [max_points] Höchstpunktzahl pro Wunsch
        [max_sum_points] Höchstpunktzahl insgesamt
        [max_sum_cost] Höchstkosten der Wünsche
    }
limit-rule = { $limit ->
       *[min_length] Man musste mindestens { $allowed } wählen.
        [max_length] Man konnte höchstens { $allowed } wählen.
        [max_points] Die Höchstpunktzahl für eine Wahl war { $allowed }.
        [max_sum_points] Die Höchstpunktzahl insgesamt war { $allowed }.
        [max_sum_cost] Zusammen durfte die Auswahl höchstens { $allowed } kosten.
    }
breach = { $limit ->
       *[min_length] Zu wenige Wünsche: { $found } statt mindestens { $allowed }.
        [max_length] Zu viele Wünsche: { $found } statt höchstens { $allowed }.
        [max_points] Zu viele Punkte für einen Wunsch: { $found } statt höchstens { $allowed }.
        [max_sum_points] Zu viele Punkte: { $found } statt höchstens { $allowed }.
        [max_sum_cost] Die Wünsche kosten { $found } statt höchstens { $allowed }.
    }
ballots-breaches = { $count ->
        [0] Keine Zeile verletzt mehr eine Grenze. Nur die zuvor markierten zeigen
        [one] 1 Zeile verletzt eine Grenze. Nur diese zeigen
       *[other] { $count } Zeilen verletzen eine Grenze. Nur diese zeigen
    }
details-heading = Ort und Zeitraum
details-about = Diese Angaben kommen in die .pb-Datei. Pabulib verlangt sie vor einer Veröffentlichung.
cell-detail = { $detail ->
       *[country] Land
        [unit] Stadt oder Schule
        [instance] Jahr
        [date_begin] Erster Tag (TT.MM.JJJJ)
        [date_end] Letzter Tag (TT.MM.JJJJ)
    }
