overspending-opening = Auch Unterstützer, denen etwas fehlt, können gewinnen, zählen aber weniger. { $of ->
        [seats] Was fehlt, wird erlassen.
       *[money] Die Lücke zahlt dann die gemeinsame Kasse.
    }
heading-surcharged = Mit Aufschlag
pays-what-they-can = Die Unterstützer ({ $supporters }) zahlen zusammen { $paid }. { $short ->
        [one] 1 Konto ist jetzt leer.
       *[other] { $short } Konten sind jetzt leer.
    }
pays-overspent = { $of ->
        [seats] Der Rest von { $rest } wird erlassen.
       *[money] Den Rest von { $rest } zahlt die gemeinsame Kasse.
    }
status-overspent = { $rest } überzogen
won-overspent = { $of ->
        [seats] Die Unterstützer zahlten alles bis auf { $rest }
       *[money] Die Unterstützer zahlten, die gemeinsame Kasse gab { $rest } dazu
    }
purse-help = { $of ->
        [seats] Erlassen
       *[money] Aus der gemeinsamen Kasse
    }
purse-help-short = { $of ->
        [seats] Erlassen
       *[money] Kasse
    }
maths-surcharge = Gibt jeder Unterstützer höchstens t je Stimme oder Punkt, decken sie den Teil α der Kosten. Der Preis ist das kleinste t ÷ α² über alle t.
maths-surcharged = Hier ist das x = { $price }. Jeder zahlt bis zu t ÷ α = { $cap } je Stimme oder Punkt.

exact-opening = Alle, die für einen Gewinner zahlen, zahlen genau gleich viel. Wer das nicht kann, zahlt nichts, und die anderen zahlen mehr.
heading-even-split = Gleiche Teilung
status-no-even-split = nicht gleich teilbar
wins-payers = Hier können die meisten Unterstützer einen gleichen Teil zahlen: { $payers }.
wins-even-price = Es verlangt am wenigsten von jedem, der zahlt.
pays-exactly = { $payers ->
        [one] 1 der { $supporters } Unterstützer zahlt { $price }.
       *[other] { $payers } der { $supporters } Unterstützer zahlen je { $price }.
    }
pays-excused = { $excused ->
        [one] Der andere hat weniger und zahlt nichts.
       *[other] Die anderen { $excused } haben weniger und zahlen nichts.
    }
dropped-uneven = { $projects } { $count ->
        [one] scheidet
       *[other] scheiden
    } aus: Zu wenige Unterstützer haben einen gleichen Teil.
won-exactly = { $payers ->
        [one] 1 Unterstützer zahlte { $price }
       *[other] { $payers } Unterstützer zahlten je { $price }
    }
terms-excused = Jeder Zahlende gab { $asked }. Ich hatte weniger und zahlte deshalb nichts.
payers-excused = Sie hatten weniger als einen gleichen Teil.
lost-no-even-split = Nach Runde { $round } konnte keine Gruppe von Unterstützern die Kosten gleich teilen
project-no-even-split = Zusammen hatten sie { $held }, nötig waren { $cost }. Aber zu wenige hatten einen gleichen Teil.
maths-even-split = Suchen Sie jeweils das größte k, bei dem k Unterstützer je Kosten ÷ k haben. Das ist der Preis.
maths-most-payers = Das größte k gewinnt die Runde.

phragmen-heading = Jedes Konto beginnt leer
phragmen-opening = Alle Konten wachsen gleich schnell. Wer zuerst genug beisammen hat, gibt dafür alles aus. So geht es weiter, solange etwas in { $budget } passt.
won-topped-up = { $payers ->
        [one] 1 Person zahlte alles, was sie hatte
       *[other] { $payers } Personen zahlten alles, was sie hatten
    }
left-was-top-up = Das Aufstocken bestimmt nur, wer an der Reihe ist. Der ungenutzte Teil war nie für etwas reserviert.

no-skip-opening = Bei dieser Regel gibt es keine Konten. Es geht nach Stimmen die Liste hinab, bis der erste Eintrag nicht mehr in { $budget } passt.
wins-next = Es steht als Nächstes auf der Liste ({ $total }) und passt.
status-behind = kam nicht dran
lost-behind = Die Auszählung endete vorher bei { $project }, das nicht passte
stopped-at = Die Auszählung endet bei { $project }: Es braucht { $cost }, übrig: { $left }.

side-heading = Regeln nebeneinander
side-about = Kreuzen Sie die Regeln zum Vergleich an. Ihre übrigen Optionen bleiben, aber keine Regel weicht der Auszählung nach den meisten Stimmen.
side-tally = Ein ✓ steht für einen Gewinn. Die Regeln sind sich bei { $differing } uneins und bei { $alike } einig.{ $never ->
        [0] {""}
       *[other] {" "}Was keine Regel wählt ({ $never }), fehlt hier.
    }
side-stages = Zwei davon im Gleichschritt ansehen
side-stage = { $place ->
        [1] Erste Regel
       *[other] Zweite Regel
    }

advice-unspent = Diese Auszählung lässt { $left } von { $budget } übrig. Bei „{ $rule }“ wären es { $less }.
advice-left-out = Bei „{ $counted }“ gehen { $nothing } von { $voters } Personen leer aus. Bei „{ $rule }“ wären es { $other }.
advice-take = Nach „{ $rule }“ auszählen
advice-taken = Jetzt zählt „{ $rule }“, und diese Regel verspricht anderes. Was genau, sagt der Abschnitt zur Fairness unten.
advice-undo = Zurück zur Regel davor

closeness-heading = Wie knapp war es?
closeness-about = Hätten ein paar fehlende Stimmzettel etwas geändert? Wir zählen viele Male neu und lassen zufällig 1 % und 5 % weg.
closeness-ask = Herausfinden, wie knapp
closeness-again = Andere Stimmzettel ziehen
closeness-working = Neue Auszählungen ohne einige Stimmzettel …
closeness-found = { $changing ->
        [0] Nicht knapp: Jede Zählung wählt dasselbe.
       *[other] Einträge, bei denen eine Zählung anders ausgeht: { $changing }.
    }
closeness-how = Jede Zahl ist der Anteil der { $recounts } Zählungen, die den Eintrag wählen.
closeness-all = Mit allen Stimmzetteln
closeness-without = Ohne { $part } (−{ $ballots })
closeness-without-one = Ohne 1 Stimmzettel
closeness-steady = In jeder Zählung gleich ({ $count })
closeness-seed = Ziehung Nr. { $seed }. Dieselbe Ziehung lässt immer dieselben Stimmzettel weg, mindestens einen.
closeness-one-voter = Bei nur einer Person lässt sich kein Stimmzettel weglassen.
advice-own-rule = { $rule }, mit erhöhtem Anteil, bis nichts mehr passt
