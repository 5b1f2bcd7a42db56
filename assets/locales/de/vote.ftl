# Model-made translation. Corrections are welcome: see docs/languages.md.

refused-files = Diese { $count } Dateien ließen sich nicht als eine Wahl öffnen.
pots-table = Diese Datei ist eine Tabelle oder braucht aus anderem Grund eine Vorschau. Öffnen Sie sie einzeln und speichern Sie sie unter „Teilen“ als .pb-Datei. Öffnen Sie dann alle Töpfe zusammen.
answer-join = { $join ->
       *[ids] Dieselbe Kennung ist dieselbe Person
        [none] Jeder Stimmzettel ist eine andere Person
        [unknown] Ich weiß es nicht: jeden Topf für sich zeigen
    }
progress-pot = Topf { $pot } von { $pots }
progress-comparing = Die Wahl wird auf die anderen Arten ausgezählt…
brief-unfinished = Dies wurde gedruckt, bevor die anderen Auszählungen berechnet waren.
brief-check-about = Geprüft wird die Auszählung Topf für Topf, aber keine der anderen Auszählungen.
mine-vote-facts = Töpfe: { $pots } · Stimmzettel: { $ballots } · Projekte: { $projects }

scope-label = Ansicht
scope-whole = Alle { $pots } Töpfe, jeder einzeln
scope-merged = Alle Töpfe zusammengelegt
scope-by-district = Alle Töpfe zusammengelegt, nach Bezirk
scope-pot = Topf: { $pot }
method-by-pot = { $rule }, Topf für Topf
method-merged = { $rule }, zusammengelegt
method-utility = { $rule } ({ $utility ->
       *[cost] nach Kosten
        [points] nach Punkten
    })
home-several = Mehrere Bezirke
home-none = Kein Bezirk

pot-city-wide = Ganze Stadt
pot-heading = Topf
pot-budget = Budget
pot-winners = { $winners } von { $projects }
pots-listed = Die { $pots } Töpfe im Einzelnen
pot-one-of = Das ist einer von { $pots } Töpfen. Wer hier abgestimmt hat, hat das vielleicht auch in anderen getan.
pot-see-all = Zur ganzen Wahl
vote-nothing = { $nothing } von { $voters } { $voters ->
        [one] Person
       *[other] Personen
    } ({ $part }) { $nothing ->
        [one] ist
       *[other] sind
    } leer ausgegangen.
vote-incomplete = Ein Topf dieser Abstimmung scheint zu fehlen. Diese Zahlen enthalten ihn nicht.
would-vote-nothing = { $nothing } von { $voters } { $voters ->
        [one] Person
       *[other] Personen
    } ({ $part }) { $nothing ->
        [one] wäre
       *[other] wären
    } leer ausgegangen.

pot-which-district = In welchem Bezirk haben Sie abgestimmt?
pot-no-district = In keinem: nur für die ganze Stadt
pot-elsewhere = Dieser Topf gehört nicht zu den oben gewählten, aber Ihre Auswahl darin zählt weiter.
pot-forget = Auswahl entfernen
vote-equal-part = Alle Töpfe zusammen, geteilt durch { $voters } { $voters ->
        [one] Person
       *[other] Personen
    }.
vote-receipt-account = Ihr Konto im Topf „{ $pot }“
vote-receipt-watch = Auszählung dieses Topfs ansehen
vote-receipt-merged = Und wenn alle Töpfe zusammengelegt wären?

compare-link = Arten der Auszählung vergleichen
compare-brief = Kurzbericht zum Drucken
compare-intro = Diese Wahl hat { $pots } Geldtöpfe. Bei „Topf für Topf“ bleiben sie getrennt. Bei „zusammengelegt“ werden sie addiert, und jede Person hat einen einzigen Anteil für alle ihre Wünsche.
compare-other-rule = Die gewählte Regel „{ $rule }“ gibt niemandem ein Konto. Deshalb verwendet dieser Vergleich gleiche Anteile.
compare-nothing-heading = Wer geht leer aus?
compare-measures = Alle Arten der Auszählung
compare-method = Art der Auszählung
compare-nothing = Personen, die leer ausgehen
compare-nothing-part = Teil aller Personen
compare-gap = Abweichung der Bezirke
compare-projects = Projekte
compare-spent = Deren Kosten
compare-measures-about = Jede Person zählt einmal (insgesamt { $voters }). Die Abweichung der Bezirke sagt, wie weit ein Bezirk im Schnitt von seinem fairen Teil entfernt ist: 0,2 heißt 20 % zu viel oder zu wenig. „Nach Kosten“ ist ein Projekt so viel wert, wie es kostet. „Nach Punkten“ sind günstige und teure gleich viel wert.
compare-districts-heading = Welche Bezirke gewinnen, welche verlieren?
compare-districts = Was jeder Bezirk von seinem fairen Teil bekommt
compare-districts-about = Für den fairen Teil eines Bezirks wird das ganze Budget nach der Zahl der Wählenden aufgeteilt. Die Kosten jedes Gewinners zählen für den Bezirk so weit, wie seine Wählenden ihn unterstützt haben. 100 % ist genau sein Teil.
compare-district = Bezirk
compare-fair-part = Fairer Teil
compare-map = Bezirke, die gewinnen oder verlieren würden
compare-map-about = Von „{ $first }“ zu „{ $merged }“, in Prozent des fairen Teils jedes Bezirks. Ein Bezirk ist in der Mitte seiner Projekte eingezeichnet.
compare-map-gains = Würde gewinnen
compare-map-loses = Würde verlieren
compare-no-districts = Die Dateien nennen keine Bezirke. Daher lassen sich keine vergleichen.
compare-no-map = Es gibt keine Karte, weil die Dateien zu wenige Koordinaten enthalten.
compare-changed = Welche Projekte ändern sich?
compare-changes = Bei „{ $name }“ { $came ->
        [one] käme { $came } Projekt
       *[other] kämen { $came } Projekte
    } hinzu und { $went } { $went ->
        [one] fiele
       *[other] fielen
    } weg, verglichen mit „{ $first }“.
compare-dearest = Das sind die { $shown } teuersten von { $count }.
figure-csv = Als CSV speichern

brief-heading = Kurzbericht
brief-rules-differ = Das sind die Regeln des ersten Topfs. Andere haben eigene Voreinstellungen, die in ihren eigenen Berichten stehen.
brief-merged-rules = In zusammengelegten Töpfen zählt ein Kreuz 1 Punkt und eine Rangfolge die Borda-Punkte ihres Topfs. Wurden keine anderen Regeln gewählt, werden Projekte nach Kosten bewertet, und der Anteil wird erhöht, solange das Budget reicht.
vote-nothing-untold = Ein Topf scheint zu fehlen. Daher lässt sich nicht sagen, wie viele leer ausgingen.
facts-ballots = Stimmzettel: { $ballots } · Projekte: { $projects } · { $budget }

## The comparison’s conclusion, and the city’s own limits

would-conclusion = Mit „{ $rule }“ { $ours ->
        [0] wäre niemand
        [one] wäre 1 Person
       *[other] wären { $ours } Personen
    } leer ausgegangen. Im offiziellen Ergebnis waren es { $real }.
conclusion = Mit „{ $rule }“ { $would ->
        [yes] läge
       *[no] liegt
    } die Zahl der leer Ausgegangenen bei { $ours }. Nach der Mehrheit läge sie bei { $greedy }.
own-limits-ignored = Die Simulationen lassen die eigenen Grenzen der Stadt außer Acht.
own-limits-under = Von den { $winners }, die mit „{ $rule }“ gewonnen hätten, lagen { $under } unter der Mindeststimmenzahl der Stadt.
own-limits-applied = Die Simulationen halten die eigenen Grenzen der Stadt ein.
own-limits-not-merged = Zusammengelegte Töpfe haben keine solchen Grenzen.
own-limits-switch = Minimum und Grenzen der Stadt anwenden
compare-pots = Nach Bezirk und mit zusammengelegten Töpfen
compare-who-is-who = Wenn Sie es wissen, wählen Sie. Dann öffnet sich eine Kopie der Abstimmung.
