# Model-made translation. Corrections are welcome: see docs/languages.md.

## Shared by the page and the command line

percent = { $number } %
millions = { $number } Mio.
list-and = { $first } und { $last }
list-and-more = { $first } und { $more ->
        [one] noch 1
       *[other] { $more } weitere
    }
seats = { $count ->
        [one] 1 Sitz
       *[other] { $count } Sitze
    }
facts-size = { $voters ->
        [one] 1 Person
       *[other] { $voters } Personen
    } · { $projects } { $of ->
        [seats] { $projects ->
            [one] Kandidat
           *[other] Kandidaten
        }
       *[money] { $projects ->
            [one] Projekt
           *[other] Projekte
        }
    }
facts = { facts-size } · { $budget }
project-heading = { $of ->
        [seats] Kandidat
       *[money] Projekt
    }
cost-heading = Kosten
total-heading = { $kind ->
       *[approval] Stimmen
        [score] Punkte
        [ranked] Rangpunkte
    }
result = { $of ->
        [seats] Für { $budget } { $winners ->
            [0] ist niemand
            [one] ist 1 Kandidat
           *[other] sind { $winners } Kandidaten
        } gewählt.
       *[money] { $winners ->
            [0] Kein Projekt wird finanziert.
            [one] 1 Projekt wird finanziert, mit { $spent } aus dem Budget von { $budget }.
           *[other] { $winners } Projekte werden finanziert, mit { $spent } aus dem Budget von { $budget }.
        }
    }

phase-free = kostenlos
phase-equal-shares = { $of ->
        [seats] Stimmkraft der Unterstützer
       *[money] Konten der Unterstützer
    }
phase-utilitarian = { $of ->
        [seats] Restsitz
       *[money] Restgeld
    }
phase-spent-score = Gebote der Unterstützer
phase-phragmen = aufgestockte Konten
phase-greedy = Mehrheit
phase-bounded-overspending = Konten, notfalls mit Zuschuss

tie-by-cost = geringere Kosten
tie-by-votes = mehr Stimmen
tie-by-order = weiter vorn in der Liste
tie-by-lot = Los mit dem Startwert „{ $seed }“

stop-all-fit = { $of ->
        [seats] Für jeden Kandidaten mit einer Stimme gibt es einen Sitz. Darum wird nichts erhöht.
       *[money] Alle Projekte mit Stimmen passen ins Budget. Darum wird nichts erhöht.
    }
stop-nothing-else-fits = { $of ->
        [seats] Damit sind alle Sitze besetzt.
       *[money] Der Rest reicht dann für kein weiteres Projekt.
    }
stop-nothing-else-allowed = Was die Regeln sonst erlauben, passt dann nicht mehr in den Rest.
stop-next-overspends = { $of ->
        [seats] Bei { $share } bräuchten die Gewinner { $spent }.
       *[money] Bei { $share } würden die Gewinner { $spent } kosten. Das ist zu viel.
    }
stop-all-higher-overspend = { $of ->
        [seats] Mit mehr würden zu viele gewählt.
       *[money] Mit jedem höheren Anteil würde zu viel ausgegeben.
    }
stop-no-contender-left = Bei diesem Anteil ist alles, was antreten konnte, gewählt oder ausgeschlossen.

comparison = { $outcome ->
        [one] 1 Person bekommt
       *[other] { $outcome } Personen bekommen
    } bei „{ $rule }“ mehr Wünsche erfüllt, { $greedy } bei „Mehrheit gewinnt“.
comparison-kept = Also gilt das Ergebnis von „{ $rule }“.
comparison-adopted = Also gilt „Mehrheit gewinnt“.

source-equal-shares = Gleiche Anteile
source-spent-score = Punktegebote
source-greedy = Mehrheit gewinnt
source-bounded-overspending = Begrenzte Überziehung
source-exact-shares = Exakte Anteile
source-phragmen = Phragmén
source-greedy-no-skip = Mehrheit, ohne Überspringen
source-set-aside = { $rule } (verworfen)
source-official = Offizielles Ergebnis

## The guarantee

promise-ejr-plus = { $of ->
        [seats] Diese Regeln versprechen, dass keine Gruppe übergangen wird. Steht einer Gruppe eine Zahl von Sitzen zu und unterstützen alle darin denselben Verlierer, hat mindestens ein Mitglied schon so viele Gewinner. Das heißt EJR+.
       *[money] Diese Regeln versprechen, dass keine Gruppe übergangen wird. Reichen die eigenen Anteile einer Gruppe für ein Projekt, das alle darin wollen, zusätzlich zu dem, was ein beliebiges Mitglied bekommen hat, wird es finanziert. Das heißt EJR+.
    }
promise-ejr-in-projects = Diese Regeln versprechen Fairness bei der Zahl der Projekte. Reichen die eigenen Anteile einer Gruppe für einige Projekte, die alle darin wollen, bekommt ein Mitglied mindestens so viele. Das heißt EJR. Der Test auf EJR+ misst die Kosten. Auch eine richtige Auszählung nach diesen Regeln kann daher durchfallen.
promise-ejr-in-points = Diese Regeln versprechen Fairness bei den Punkten. Reichen die eigenen Anteile einer Gruppe für einige { $of ->
        [seats] Kandidaten, die alle darin unterstützen, bekommt ein Mitglied Gewinner mit ebenso vielen Punkten, bis auf einen Kandidaten.
       *[money] Projekte, die alle darin wollen, bekommt ein Mitglied Gewinner mit ebenso vielen Punkten, bis auf ein Projekt.
    } Das heißt „EJR bis auf ein Projekt“.
promise-none = Für diese Regeln und Stimmzettel gilt keine der Garantien, die diese App kennt.
promise-none-clauses = Es gilt keine Garantie, weil die Satzung ausschließen kann, was eine Gruppe bezahlen könnte.
promise-none-compared = Diese Regeln versprechen vorab nichts, weil nach dem Vergleich „Mehrheit gewinnt“ gelten kann.
audit-needs-ticks = Der Test auf EJR+ braucht Stimmzettel mit Kreuzen.
audit-leaves-out = Kein Versprechen und kein Test gilt hier für das, was die Regeln ausschließen. Ausgeschlossen: { $count }.
audit-passes = { $of ->
        [seats] Keiner Gruppe steht ein weiterer Sitz zu.
       *[money] Keiner Gruppe steht ein weiteres Projekt zu.
    }
violation-got-nothing = { $voters ->
        [one] 1 Person hat Anspruch auf { $owed } und bekam
       *[other] Diese { $voters } Personen haben Anspruch auf { $owed } und bekamen
    } { $of ->
        [seats] niemanden.
       *[money] nichts.
    }
violation-got-little = { $voters ->
        [one] 1 Person hat Anspruch auf { $owed } und bekam nicht
       *[other] Diese { $voters } Personen haben Anspruch auf { $owed }, und keine bekam
    } { $of ->
        [seats] mehr als { $got }.
       *[money] mehr als { $got } an Projekten.
    }
violation-group-nothing = { $voters ->
        [one] Diese Person stimmte
       *[other] Alle stimmten
    } für den Verlierer { $project } und für keinen Gewinner.
violation-group-little = Es sind die Unterstützer des Verlierers { $project }, deren Gewinner höchstens { $got } { $of ->
        [seats] haben.
       *[money] kosten.
    }
violation-sum-nothing = { $of ->
        [seats] Die Stimmkraft der Gruppe beträgt
       *[money] Die Anteile der Gruppe betragen
    } { $voters } × { $share } { $equals } { $owed }. Es braucht nur { $cost }.
violation-sum-little = { $of ->
        [seats] Die Stimmkraft der Gruppe beträgt
       *[money] Die Anteile der Gruppe betragen
    } { $voters } × { $share } { $equals } { $owed }. Was sie bekam, kostet mit diesem Wunsch zusammen nur { $got } + { $cost } = { $both }.

## The verifier: what is right

verdict-right = Die Auszählung ist richtig.
verdict-partly = Dies ist eine Teilprüfung. Sie bestätigt die Gewinner nicht.
checked-election = Die Auszählung gehört zu dieser Wahl: { $voters ->
        [one] 1 Stimmzettel
       *[other] { $voters } Stimmzettel
    } und { $projects ->
        [one] 1 Summe, die stimmt.
       *[other] { $projects } Summen, die stimmen.
    }
checked-books = { $rounds ->
        [0] Es gibt keine Runden, und nichts wird ausgegeben.
        [one] In der einzigen Runde ergeben die Zahlungen genau die Kosten des Gewinners.
       *[other] In allen { $rounds } Runden ergeben die Zahlungen genau die Kosten des Gewinners.
    }
checked-accounts = Niemand zahlt für etwas, ohne es zu unterstützen, oder mehr, als auf dem Konto ist.
checked-regulation = Jede Bestimmung der Satzung ist eingehalten.
checked-rivals = In keiner Runde hatte ein Konkurrent den besseren Anspruch, und jeder Gleichstand wurde nach den Regeln entschieden.
checked-end = Die Auszählung endete nicht zu früh und blieb im Budget.
checked-base-share = Der Anteil ist ein gleich großer Teil des Budgets, da diese Regeln ihn nie erhöhen.
checked-shares = Der Anteil steigt genau so weit, wie die Regeln es vorgeben. { $count ->
        [one] 1 Anteil wurde
       *[other] { $count } Anteile wurden
    } nachgezählt.
checked-comparison = Der Vergleich mit „Mehrheit gewinnt“ ist richtig: { $outcome } gegen { $greedy }.
unchecked-shares = Nicht geprüft: ob der Anteil genau so weit steigt, wie die Regeln es vorgeben. Nachgezählte Anteile: { $counted } von { $all }.
flag-quick = Ohne --quick wird alles geprüft.

## The verifier: what is wrong

fault-json = Das ist kein Protokoll einer Auszählung: { $cause }.
fault-format = Das Protokoll hat das Format { $format }, das diese Version nicht kennt.
fault-election = Das Protokoll gehört nicht zu dieser Wahl. „{ $what }“ ist dort { $stated }, in der Wahl aber { $found }.
fault-step = Der Schritt im Protokoll ist 0.
fault-shut-out = Es verletzt eine Bestimmung der Satzung.
fault-undefined = Das Protokoll verbindet Optionen, die zusammen nicht definiert sind.
fault-opening-balance = Die Konten beginnen nicht mit dem, was die Regel ihnen gibt.
fault-in-round = Runde { $round }, Projekt „{ $project }“: { $fault }
fault-no-such-project = Dieses Projekt gibt es in der Wahl nicht.
fault-funded-twice = Es wurde schon finanziert.
fault-barred = Es ist zurückgezogen oder liegt unter der Mindestzahl an Stimmen und kann daher nicht finanziert werden.
fault-overspent = Der Rest des Budgets reicht dafür nicht.
fault-fields = Die Runde hat nicht die Felder der Phase „{ $phase }“.
fault-overdrawn = Ein Unterstützer würde mehr zahlen, als auf seinem Konto ist.
fault-books = Die Rechnung geht nicht auf. Die Unterstützer zahlen { $paid } und die gemeinsame Kasse { $common }, es kostet aber { $cost }.
fault-count-was-over = Die Auszählung hätte vor dieser Runde enden müssen.
fault-phase = Die Phase der Runde ist „{ $stated }“, an der Reihe war aber „{ $rival }“ in der Phase „{ $due }“.
fault-rival = „{ $rival }“ hatte den besseren Anspruch und hätte diese Runde gewinnen müssen.
fault-tie-lost = Es liegt gleichauf mit „{ $rival }“, und dieses Projekt hat bei Gleichstand Vorrang.
fault-terms = Die Runde nennt { $stated }, die Regeln ergeben aber { $due }.
fault-tie-record = Der Gleichstand ist falsch vermerkt. { $rivals ->
        [0] Kein anderes Projekt war gleich gut.
        [one] 1 anderes Projekt war gleich gut.
       *[other] { $rivals } andere Projekte waren gleich gut.
    }
fault-ends-early = Die Runden enden zu früh. Als Nächstes müsste „{ $project }“ finanziert werden, in der Phase „{ $phase }“.
fault-winners = Die Liste der Gewinner passt nicht zu den Projekten der Runden.
fault-spent = Das Protokoll nennt Ausgaben von { $stated }, die Gewinner kosten aber { $found }.
fault-share-raised = Der Anteil beträgt { $share }, muss mit diesen Optionen aber { $base } betragen.
fault-share-off-step = Der Anteil beträgt { $share }. Das ist weder { $base } noch ein höheres Vielfaches des Schritts { $step }.
fault-share-too-low = Der Anteil beträgt { $share }, aber auch der höhere Anteil { $higher } bleibt im Budget.
fault-share-too-high = Der Anteil beträgt { $share }, hätte aber nicht über { $lower } steigen dürfen.
fault-raising-record = Die Erhöhung des Anteils ist falsch vermerkt.
fault-comparison = Der Vergleich ist falsch. { $outcome ->
        [one] 1 Person ist
       *[other] { $outcome } Personen sind
    } für die Auszählung und { $greedy } für „Mehrheit gewinnt“. Diese Regel gilt nur, wenn mehr Personen für sie sind.
fault-comparison-unasked = Das Protokoll enthält einen Vergleich, obwohl seine Optionen keinen verlangen.

## The command line

cli-error = Fehler: { $cause }
cli-notice = Hinweis: { $notice }
cli-answering = Die Antwort wird berechnet…
cli-checking = Jeder Anteil wird geprüft (--quick prüft weniger)…
cli-checked-simulation = Simulation: Dies ist nicht das amtliche Ergebnis, und die Prüfung sagt nichts darüber.
cli-progress = { $doing } { $percent ->
        [0] { $seconds } s.
       *[other] { $percent }%, { $seconds } s.
    } Strg+C bricht ab.
batch-no-files = Der Ordner enthält keine .pb-, .json- oder .zip-Datei.
batch-not-folder = Das ist eine Datei. Geben Sie „batch“ ihren Ordner an oder verwenden Sie „count“.
batch-skipped = Nur die .pb-, .json- und .zip-Dateien des Ordners selbst werden ausgezählt. Nicht ausgezählt: { $names }.
cli-folder = Das ist ein Ordner. Nennen Sie die Dateien einer Wahl, etwa ORDNER/*.pb, oder verwenden Sie „batch“ für viele Wahlen.
batch-one-by-one = { $cause } Diese Dateien werden einzeln ausgezählt.
batch-left-out = Ausgelassene Dateien oder Auszählungen: { $count }. Die übrigen Zeilen sind vollständig.
cli-publish-no-site = Das ist keine Website von Common Purse. Nennen Sie den Ordner mit index.html und build-…, etwa dist oder das entpackte Zip einer Version.
cli-publish-town-site = Das ist die eigene Website einer Stadt, und das Veröffentlichen würde ihren Namen und ihre Wahl entfernen. Laden Sie sie erneut aus der App herunter oder beginnen Sie mit dem Zip einer Version.
cli-publish-address = Die Adresse der Website muss wie https://example.org/ordner aussehen, ohne „?“, „#“ und Leerzeichen.
cli-publish-no-address = Suchmaschinen brauchen vollständige Adressen in der Sitemap. Geben Sie die der Website mit --url an.
cli-publish-no-folder = Diesen Ordner gibt es nicht.
cli-publish-no-files = Der Ordner enthält keine .pb-Datei, kein Zip und keine JSON-Datei von Common Purse.
cli-publish-passed-over = Nur .pb-Dateien, Zips und JSON-Dateien von Common Purse werden veröffentlicht. Nicht veröffentlicht: { $names }.
cli-publish-name-taken = So heißt die Liste der Wahlen, daher braucht die Datei einen anderen Namen.
cli-publish-inside-site = Das Veröffentlichen leert den Ordner, in dem diese Datei liegt. Verschieben Sie Ihre Dateien zuerst aus der Website.
cli-publish-too-slow = Es dauerte über { $seconds } s. --time-limit erlaubt mehr.
cli-publish-crashed = Das Programm ist daran abgestürzt. Das ist ein Fehler von Common Purse.
cli-publish-skipped = Übersprungen: { $cause }
cli-publish-one-by-one = Einzeln aufgeführt: { $cause }
cli-publish-none = Keine Datei in { $folder } ließ sich veröffentlichen.
cli-publish-unwritable = Das Schreiben ist fehlgeschlagen: { $cause }
cli-publish-done = Veröffentlichte Dateien: { $files }. Wahlen: { $votes }. Übersprungene Dateien: { $skipped }.
cli-table-rules = Regeln: { $flags }
cli-table-share = Der Anteil jeder Person beträgt { $share }.
cli-table-share-raised = Der Anteil jeder Person wird von { $base } auf { $share } erhöht. { $reason }
table-round = Runde
cli-table-cap = { $kind ->
        [score] Max. pro Punkt
       *[approval] Max. pro Person
    }
cli-table-cap-at = { $cap } bei Platz { $position }
cli-table-paid = Grundlage
table-tie = In Runde { $round } gibt es einen Gleichstand mit { $rivals ->
        [one] 1 Konkurrenten
       *[other] { $rivals } Konkurrenten
    }. „{ $project }“ gewinnt. Grund: { $reason }.

## Spreadsheets. Each line of a heading message heads one column.

table-yes = ja
table-no = nein
table-results = Ergebnis
table-results-headings =
    Kennung
    Name
    Kategorie
    Kosten
    Stimmen oder Punkte
    Unterstützer
    Gewinnt
    Runde
    Gewinnt offiziell
table-rounds = Runden
table-rounds-headings =
    Runde
    Kennung
    Name
    Phase
    Kosten
    Zahlende Personen
    Höchstbetrag pro Stimme oder Punkt
    Derselbe Betrag, exakt
    Einbezogene Plätze
    Aus der gemeinsamen Kasse
    Bisher ausgegeben
    Anteil pro Person
    Gleichstand entschieden durch
