# Model-made translation. Corrections are welcome: see docs/languages.md.

pots-in-file = { $file }: { $cause }
pots-file-number = Datei { $place }
pots-none = Es wurde keine Datei angegeben.
cli-pots-no-transcript = Geben Sie die Datei oder die Dateien der Wahl an und danach das Protokoll.
pots-not-one-vote = { $first } und { $second } sind keine Töpfe derselben Wahl: „{ $key }“ ist in der ersten Datei „{ $one }“ und in der zweiten „{ $other }“.
pots-same-file = Dieselbe Datei ist zweimal angegeben, als { $first } und als { $second }. Lassen Sie eine weg.
pots-view = { $view } zeigt dasselbe Geld wie { $whole }, nur anders: Alle Projekte stehen auch dort, mit gleicher Kennung, gleichem Namen und gleichen Kosten. Lassen Sie eine Datei weg.
pots-seats = Diese Datei vergibt Sitze, denn alles kostet 1. Nur Budgets mit Geld können Töpfe einer Wahl sein.
pots-together = In allen Dateien zusammen: { $cause }
pots-option-for-one = Diese Option beschreibt eine einzelne Datei und geht daher nicht mit mehreren. Schreiben Sie sie zuerst mit „convert“ in jede Datei.
pots-no-ids = Einige oder alle Stimmzettel der Datei haben keine voter_id. Daher ist unklar, wer auch in einem anderen Topf abgestimmt hat.
pots-ids-disagree = Hinter der voter_id „{ $id }“ stehen vielleicht zwei Personen: „{ $column }“ ist in { $first } „{ $one }“, in { $second } aber „{ $other }“.
flag-join = Geben Sie an, wer wer ist: Mit --join ids gehören Stimmzettel mit gleicher Kennung einer Person. Mit --join none gehört jeder Stimmzettel einer anderen Person. --join unknown zählt jeden Topf und sagt nichts über Personen in mehreren Töpfen.
pots-one-election = Diese Datei enthält eine Wahl mit mehreren Töpfen. Das geht aber nur mit einer einzelnen Wahl.
audit-needs-one = Der Test gilt für eine einzelne Wahl. Geben Sie die Datei eines Topfes an, oder setzen Sie die Option „pots“ auf „merged“.
pots-voter-unclear = Personen in mehreren Dateien haben die Kennung „{ $id }“. Setzen Sie die Nummer der Datei davor, etwa „{ $example }“.
pots-project-unknown = Kein Projekt hat die Kennung „{ $id }“. Bei Töpfen heißt ein Projekt N:ID. N ist die Nummer seiner Datei, gezählt ab 1.

zip-damaged = Die ZIP-Datei ist beschädigt oder unvollständig. Laden Sie sie erneut herunter oder erstellen Sie sie neu.
zip-unsupported = Die ZIP-Datei hat ein Passwort oder ist ungewöhnlich gepackt. Entpacken Sie sie und öffnen Sie die Dateien selbst.
zip-unexpected = Das ist eine Zip-Datei. Gebraucht wird die entpackte Datei darin.
zip-passed-over = „{ $file }“ im Archiv ist keine Abstimmung und wurde übergangen.
zip-empty = Die ZIP-Datei enthält keine Dateien.
zip-too-large = Die ZIP-Datei ist entpackt zu groß. Die Grenze liegt bei { $limit } MiB.
zip-too-many = Die ZIP-Datei enthält zu viele Dateien. Die Grenze liegt bei { $limit }.
zip-unwritable = Die ZIP-Datei ließ sich nicht erstellen, weil ein Dateiname zu lang ist.

pots-lacks-city = Diese Wahl scheint unvollständig: Jede Datei gilt für einen Bezirk oder ein anderes Teilgebiet, keine für die ganze Stadt.
pots-lacks-districts = Diese Wahl scheint unvollständig: Keine Datei ist der Topf für { $names }.
pots-notice-unnamed = Die Dateien nennen weder Land noch Ort noch Ausgabe (country, unit, instance). Daher bestätigt nichts, dass sie zu einer Wahl gehören.
pots-notice-repeated-id = In { $file } kommt die Kennung „{ $id }“ mehrmals vor. Stimmzettel mit gleicher Kennung gehören einer Person. Ihre Punkte werden in den Kennzahlen und in zusammengelegten Töpfen addiert. Wird eine Datei einzeln ausgezählt, erhält jeder Stimmzettel einen Anteil.
pots-notice-shared-project = „{ $project }“ steht in { $first } und in { $second }, mit gleicher Kennung und gleichen Kosten. Es wurde als zwei Projekte gewertet.
pots-notice-mixed = Die Töpfe haben verschiedene Arten von Stimmzetteln. Ein Kreuz zählt 1 Punkt, eine Rangfolge zählt die Borda-Punkte ihrer Datei, und Punkte bleiben, wie sie sind.
pots-notice-saved-rules = Die in dieser Datei gespeicherten Regeln gelten nicht für zusammengelegte Töpfe.


cli-pots-heading = Topf { $place } · { $title }
cli-pots-whole = Alle Töpfe zusammen
cli-pots-share = Der Anteil jeder Person hätte { $share } betragen.
cli-pots-share-raised = Der Anteil jeder Person wäre von { $base } auf { $share } erhöht worden.

cli-measures-official = Kennzahlen des offiziellen Ergebnisses
cli-measures-heading = { $would ->
        [yes] Kennzahlen der Simulation
       *[no] Kennzahlen dieser Auszählung
    }
cli-measures-nothing = Personen, die leer ausgegangen { $would ->
        [yes] wären
       *[no] sind
    }: { $nothing } von { $voters }.
cli-measures-gap = Abweichung der Bezirke: { $gap }. Bei 0 bekommt jeder Bezirk genau seinen Teil des Budgets.
cli-measures-no-districts = Die Abweichung der Bezirke entfällt, weil keine Datei einen Bezirk nennt.
cli-measures-district = Bezirk
cli-measures-deserved = Anspruch
cli-measures-got = { $would ->
        [yes] Bekäme
       *[no] Bekommt
    }

checked-pots = Das Protokoll jedes Topfs ist eine richtige Auszählung seiner Datei, Runde für Runde. Geprüfte Töpfe: { $pots }.
checked-pot-rounds = Die Runden jedes Topfs folgen aus dem dort genannten Anteil.
checked-sums = Gewinner, Ausgaben, Budget und Personenzahl der ganzen Wahl ergeben sich aus den Töpfen.
checked-merged = Die Töpfe sind als eine Wahl ausgezählt, mit einem Konto pro Person. Zusammengelegte Töpfe: { $pots }.
checked-measures = Die Kennzahlen ergeben sich aus den Stimmzetteln und den Gewinnern.
unchecked-pots = Nicht geprüft: ob der Anteil genau so weit steigt, wie die Regeln es vorgeben. Betroffene Töpfe: { $pots }.
fault-no-pots = Das ist kein Protokoll einer Wahl mit Töpfen: Der Schlüssel „simulated“ fehlt.
fault-not-as-asked = Das Protokoll gehört nicht zu einer Auszählung mit { $flag }.
pots-ids-numbered = Die Kennungen in { $first } und in { $second } haben keine Lücken. Vielleicht zählen sie nur die Zeilen, und gleiche Kennungen sind nicht dieselbe Person.
pots-ids-apart = Von { $ballots } Stimmzetteln der Art „{ $way }“ haben { $elsewhere } eine Kennung, die auch in einem anderen Topf steht. Eine Person hat vielleicht mehrere Kennungen.
pots-notice-joined = Gleiche Kennungen gelten hier als eine Person. Das kann falsch sein. { $cause }
pots-people-unknown = Es ist nicht bekannt, welche Stimmzettel von derselben Person sind. Daher lassen sich die Töpfe nicht zusammenlegen und die Personen nicht über alle Töpfe zählen.
cli-people-unknown = Zahlen über Personen in mehreren Töpfen fehlen. { $cause }
