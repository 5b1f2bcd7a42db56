# Model-made translation. Corrections are welcome: see docs/languages.md.

## The official result

official-happened = Was wirklich geschah
official-winners = Offizielle Gewinner
official-comment = Eine Anmerkung in der Datei
official-result = { $of ->
        [seats] Für { $budget } { $winners ->
            [0] wurde niemand
            [one] wurde 1 Kandidat
           *[other] wurden { $winners } Kandidaten
        } gewählt.
       *[money] { $winners ->
            [0] Kein Projekt wurde finanziert.
            [one] 1 Projekt wurde finanziert, mit { $spent } aus dem Budget von { $budget }.
           *[other] { $winners } Projekte wurden finanziert, mit { $spent } aus dem Budget von { $budget }.
        }
    }
official-otherwise = { $count ->
        [one] 1 weiteres wurde
       *[other] { $count } weitere wurden
    } anders finanziert.
official-rule = { $method ->
       *[unknown] Die Datei sagt nicht, nach welcher Regel entschieden wurde.
        [votes] Entschieden wurde nach Stimmenzahl. Was nicht mehr passte, wurde übersprungen.
        [no-skip] Entschieden wurde nach Stimmenzahl, bis zum ersten Projekt, das nicht mehr passte.
        [threshold] Entschieden wurde nach Stimmenzahl, mit einer Mindestzahl an Stimmen.
        [exclusive] Entschieden wurde nach Stimmenzahl. Was einem früheren Gewinner widersprach, wurde übersprungen.
        [custom] Entschieden wurde nach Stimmenzahl, mit weiteren eigenen Regeln.
        [shares] Entschieden wurde nach der Methode der gleichen Anteile.
        [unfamiliar] Entschieden wurde nach der Regel „{ $name }“.
    }
official-fate = { $wins ->
        [yes] {""}
       *[no] nicht{" "}
    }{ $of ->
        [seats] gewählt
       *[money] finanziert
    }
official-project = { $of ->
        [seats] { $wins ->
            [yes] Gewählt.
           *[no] Nicht gewählt.
        }
       *[money] { $wins ->
            [yes] Es wurde finanziert.
           *[no] Es wurde nicht finanziert.
        }
    }
official-project-otherwise = Es wurde anders finanziert.
official-receipt-one = Ihr einziger Wunsch wurde { $wins ->
        [yes] finanziert.
       *[no] nicht finanziert.
    }
official-receipt-all = { $chosen ->
        [2] Ihre beiden
       *[other] Alle Ihre { $chosen }
    } Wünsche wurden finanziert.
official-receipt = { $won ->
        [0] Keiner Ihrer { $chosen } Wünsche wurde finanziert.
        [one] Einer Ihrer { $chosen } Wünsche wurde finanziert.
       *[other] { $won } Ihrer { $chosen } Wünsche wurden finanziert.
    }
official-part = Ihr Teil der Ausgaben
official-equal-part = Ein gleicher Teil des Budgets
official-part-about = Ihr Teil an einem Gewinner: seine Kosten, verteilt auf seine Stimmen oder Punkte. Niemand musste das bezahlen.
official-figure = Im offiziellen Ergebnis: { $figure }.

## Marking a simulation

simulation = Simulation
simulation-of = Simulation: { $text }
simulation-beside = Das ist nicht das offizielle Ergebnis.
simulation-unrecorded = Das offizielle Ergebnis steht nicht in der Datei.
simulation-recorded-in-part = Das offizielle Ergebnis steht nicht in der Datei jedes Topfes.
simulation-changed = Das ist eine geänderte Kopie einer echten Wahl.
simulation-about = Dieselben Stimmzettel, hier neu ausgezählt. Diese Auszählung hat nichts entschieden, und es floss kein Geld.
simulation-see = Zur Simulation
credit-only = Nur „{ $name }“ gab es wirklich. Jede andere Auszählung ist eine Simulation.
credit-source = Quelle: { $source }

## A simulation's results

would-result = { $of ->
        [seats] Für { $budget } { $winners ->
            [0] wäre niemand
            [one] wäre 1 Kandidat
           *[other] wären { $winners } Kandidaten
        } gewählt worden.
       *[money] { $winners ->
            [0] Kein Projekt wäre finanziert worden.
            [one] 1 Projekt wäre finanziert worden, mit { $spent } aus dem Budget von { $budget }.
           *[other] { $winners } Projekte wären finanziert worden, mit { $spent } aus dem Budget von { $budget }.
        }
    }
would-same = Es wären genau die offiziellen Gewinner gewesen.
would-by-rule = Das gilt für die Regel „{ $rule }“.
would-overlap = Von den offiziellen Gewinnern ({ $official }) { $shared ->
        [0] hätte hier keiner
        [one] hätte 1 auch hier
       *[other] hätten { $shared } auch hier
    } gewonnen.
would-winners = Hätten gewonnen
would-losers = Hätten verloren
would-fate = { $wins ->
        [yes] hätte gewonnen
       *[no] hätte verloren
    }
would-ask = Tippen Sie auf einen Namen, um zu sehen, warum er gewonnen oder verloren hätte.
would-with = Hätte gewonnen. Grundlage: { $how }
cli-would-paid-from = Würde gewinnen mit
would-watch = Simulation ansehen
would-other-rules = Jede Auszählung nach anderen Regeln ist eine Simulation.
would-be-right = Die Simulation ist richtig gerechnet.
would-check-about = Geprüft wird nur die Auszählung hier. Über das offizielle Ergebnis sagt das nichts.

## A simulation on the stage

would-round = Hätte Runde { $round } gewonnen
would-round-heading = Runde { $round } von { $rounds }. Gewonnen hätte: { $project }
would-ending = Simulation: { $count ->
        [0] Nichts hätte
        [one] 1 hätte
       *[other] { $count } hätten
    } gewonnen
would-left-out = { $voters ->
        [0] Alle hätten etwas bekommen, wofür sie gestimmt haben.
        [one] 1 Person wäre leer ausgegangen.
       *[other] { $voters } Personen wären leer ausgegangen.
    }
would-surprise = Warum hätte { $winner } ({ $few }) gewonnen und nicht { $losers } ({ $many })?
would-guess-ask = Wer würde Runde { $round } gewinnen?
would-guess-tied = Ganz knapp! { $guess } ist genauso gut, aber den Gleichstand würde { $winner } gewinnen.

## A simulated receipt

would-receipt-one = Ihr einziger Wunsch hätte { $wins ->
        [yes] gewonnen.
       *[no] verloren.
    }
would-receipt-all = { $chosen ->
        [2] Ihre beiden
       *[other] Alle Ihre { $chosen }
    } Wünsche hätten gewonnen.
would-receipt = { $won ->
        [0] Keiner Ihrer { $chosen } Wünsche hätte gewonnen.
        [one] Einer Ihrer { $chosen } Wünsche hätte gewonnen.
       *[other] { $won } Ihrer { $chosen } Wünsche hätten gewonnen.
    }
would-receipt-paid = Ihr Konto hätte gezahlt
would-receipt-more = Ein Konto kann mehr als einen gleichen Teil zahlen, weil andere ihren nie ganz nutzen.
would-receipt-lost = Ihre Wünsche, die verloren hätten

## A project in a simulation

would-project-won = Es hätte gewonnen, in Runde { $round } von { $rounds }.
would-project-lost = Es hätte verloren.
would-project-why = Warum ist das in der Simulation so?
would-payers = Wer hätte gezahlt?
would-elsewhere = { $source }: Es hätte { $wins ->
        [yes] gewonnen.
       *[no] verloren.
    }
would-no-room = Andere wären zuerst an der Reihe gewesen. Nach Runde { $round } wären nur noch { $left } übrig gewesen. Gebraucht hätte es { $cost }.
would-never = Es hatte zu wenig Unterstützung. Die Unterstützer hätten zusammen { $held } gehabt. Gebraucht hätte es { $cost }.
would-fall = Die Unterstützer hätten ihre Anteile für andere Wünsche ausgegeben. Von { $held } wären nach Runde { $round } nur noch { $left } übrig gewesen. Gebraucht hätte es { $cost }.

## Changing and comparing simulations

would-what-if-about = Probieren Sie eine Änderung an einer Kopie der Wahl aus. Verglichen wird mit „{ $name }“, nicht mit dem, was wirklich geschah.
would-same-rules = Wie in der Simulation
would-unchanged = Simulation, unverändert
would-came = Würde nur mit Ihrer Änderung gewinnen
would-went = Würde nur ohne Ihre Änderung gewinnen
would-fair-nothing = { $ours } der Wählenden wären leer ausgegangen. Nach Stimmenzahl wären es { $greedy }.
would-fair-winners = Pro Person wären im Schnitt { $ours } Wünsche erfüllt worden. Nach Stimmenzahl wären es { $greedy }.
would-fair-money = Im Schnitt hätten die Gewinner einer Person zusammen { $ours } gekostet. Nach Stimmenzahl wären es { $greedy }.
would-fair-better = „{ $rule }“ wäre besser
would-class = { $wins ->
        [yes] Bei beiden gewählt
       *[no] Bei keinem gewählt
    }
would-class-only = Nur bei „{ $name }“

## What a simulation would have made of one project, and of one account

would-rescue-cost = Es hätte gewonnen, wenn es { $wins } statt { $cost } gekostet hätte. Bei { $loses } hätte es verloren.
would-rescue-no-cost = Es hätte auch bei allen niedrigeren Kosten verloren, die wir ausprobiert haben.
would-rescue-no-voters = Unsere Suche fand keine Zahl weiterer Personen, mit der es gewonnen hätte.
would-rescue-voters = Es hätte mit { $wins ->
        [one] 1 weiteren Person
       *[other] { $wins } weiteren Personen
    } gewonnen, die { $alone ->
       *[yes] nur dafür
        [no] dafür
    } gestimmt { $wins ->
        [one] hätte
       *[other] hätten
    }{ $kind ->
        [score] , mit der Punktzahl { $points }
       *[approval] {""}
    }.{ $loses ->
        [0] {""}
       *[other] {" "}Mit { $loses } weiteren hätte es verloren.
    }
would-others = { $others ->
        [0] Sonst hätte niemand gezahlt.
        [one] 1 weitere Person hätte gezahlt.
       *[other] { $others } weitere Personen hätten gezahlt.
    }
would-pay = { $why ->
       *[in-full] {""}
        [empty] Ihr Konto wäre schon leer gewesen.
        [ran-out] Auf Sie wären { $figure } entfallen, aber Sie hätten nur noch weniger gehabt.
        [excused] Alle Zahlenden hätten { $figure } gegeben. Mit weniger hätten Sie nichts gezahlt.
        [ranked-higher] Es steht bei Ihnen weit oben, also hätten Sie zuerst gezahlt, mit allem, was Sie hatten.
        [ranked-lower] Wer es höher einstufte, hätte alles bezahlt.
        [offered] Sie hätten { $figure } Ihres Angebots gezahlt.
        [topped-up] Seine Unterstützer hätten alles gezahlt, was sie hatten.
        [purse] Kein Konto hätte dafür gezahlt.
    }
would-filled = Es wäre hinzugekommen, um den Rest zu nutzen.
would-left = { $of ->
        [seats] Leer geblieben wären: { $unspent }.
       *[money] { $unspent } des Budgets wären übrig geblieben.
    }
would-left-filled = Aus dem, was kein Konto genutzt hätte, wären { $amount } an weitere Gewinner gegangen ({ $winners }).
would-raised = Die Wünsche vieler hätten verloren, und ihr Geld wäre liegen geblieben. Darum wäre der Anteil auf { $share } gestiegen. Insgesamt hätten nur { $budget } ausgegeben werden können.

## A project’s page and a receipt, in a simulation

would-project-led = In dieser Runde hätte nichts, was noch im Rennen war, besser abgeschnitten.
would-payers-each = { $voters ->
        [one] 1 Person hätte { $price } gezahlt
       *[other] { $voters } Personen hätten je { $price } gezahlt
    }
would-payers-range = { $voters } Personen hätten { $least } bis { $most } gezahlt
would-payers-ran-out = Damit wären ihre Konten leer gewesen.
would-payers-nothing = { $voters ->
        [one] 1 Unterstützer hätte
       *[other] { $voters } Unterstützer hätten
    } nichts gezahlt
would-no-leftover = Der Rest hätte an dieser Stelle nicht gereicht.
would-trail-heading = Wofür die Unterstützer gezahlt hätten
would-trail-start = Am Anfang hätten sie
would-trail-later = Wofür sie danach gezahlt hätten
would-project-filled = Es hätte nicht mit den Anteilen seiner Unterstützer gewonnen, sondern erst danach, aus dem Rest.
would-project-tied = Ein Gleichstand wäre zu seinen Gunsten entschieden worden.
would-purse = { $of ->
        [seats] Niemand hätte gezahlt
       *[money] Die gemeinsame Kasse hätte gezahlt
    }
would-left-heading = Was wäre aus dem Rest geworden?
would-lost-short = Die Unterstützer hätten { $round ->
        [0] nur
       *[other] nach Runde { $round } nur noch
    } { $held } gehabt
