# Model-made translation. Corrections are welcome: see docs/languages.md.

## Names and small phrases

bare-name = { $of ->
        [seats] Kandidat
       *[money] Projekt
    } { $label }
quoted = „{ $text }“
voters = { $count ->
        [one] 1 Person
       *[other] { $count } Personen
    }
total = { $total } { $kind ->
       *[approval] { $count ->
            [one] Stimme
           *[other] Stimmen
        }
        [score] { $count ->
            [one] Punkt
           *[other] Punkte
        }
        [ranked] { $count ->
            [one] Rangpunkt
           *[other] Rangpunkte
        }
    }
choice = { $position }. Wunsch
left = noch { $amount }
amount-each = je { $amount }
left-each = noch je { $amount }
unused = { $amount } ungenutzt
unused-each = je { $amount } ungenutzt
short-by = Lücke: { $amount }
purse-left = noch { $amount } { $of ->
        [seats] frei
       *[money] in der gemeinsamen Kasse
    }
axis-voters = { $voters ->
        [one] 1 Person
       *[other] { $voters } Personen nebeneinander
    }
axis-mixed = { $voters } Personen, etwa { $each } pro Säule
axis-base-share = Gleich geteilt: { $share }
axis-raised-share = Erhöht auf { $share }
axis-spared = Leer bei Mehrheit

## A project's row

heading-price = { $of ->
        [seats] { $kind ->
           *[approval] Kraft je Unterstützer
            [score] Kraft je Punkt
            [ranked] Zuletzt dabei
        }
       *[money] { $kind ->
           *[approval] Preis je Unterstützer
            [score] Preis je Punkt
            [ranked] Zuletzt dabei
        }
    }
heading-supporters = { $kind ->
       *[approval] Wer dafür stimmte
        [score] Wer Punkte gab
        [ranked] Wer Plätze vergab
    }
heading-search = { $position ->
        [1] Nur Erstwünsche zählen
        [2] 1. und 2. Wunsch zählen
       *[other] 1. bis { $position }. Wunsch zählen
    }
heading-strength = Wirksame { $kind ->
        [score] Punkte
       *[approval] Stimmen
    }
heading-offer = Gebot
heading-outcome = Ausgang
heading-top-up = Aufstockung
heading-fits = { $of ->
        [seats] Sitz frei?
       *[money] Passt es?
    }
status-filling = { $paid } von { $cost }
status-up-to = bis { $price }
status-round = Runde { $round }
status-funded = { $how } · Runde { $round }
status-topped-up = aufgestockt
status-offered = aus Geboten
status-ranked = { $position }. Wunsch: je { $price }
status-short = hat { $held } von { $cost }
status-in-reach = weiter unten bezahlbar
status-out = { $round ->
        [0] nie bezahlbar
       *[other] raus nach Runde { $round }
    }
status-fits = { $of ->
        [seats] ja
       *[money] passt
    }
status-too-dear = { $of ->
        [seats] kein Sitz frei
       *[money] passt nicht
    }
status-withdrawn = zurückgezogen
status-over-budget = teurer als das Budget
status-under-minimum = zu wenig Stimmen
status-no-votes = ohne Stimmen

## The first scene

split-heading = Jede Person { $of ->
        [seats] hat eine Stimmkraft von { $share }
       *[money] darf { $share } ausgeben
    }
split = { $of ->
        [seats] { $voters ->
            [one] 1 Person besetzt
           *[other] { $voters } Personen besetzen
        } { $budget }, das ergibt je { $share } an Stimmkraft.
       *[money] { $voters ->
            [one] Die einzige Person erhält das ganze Budget: { $budget }.
           *[other] { $voters } Personen teilen sich das Budget von { $budget }: Jede erhält { $share }.
        }
    }
split-how = { $kind ->
        [ranked] Zuerst zählen die Erstwünsche. Ist keiner bezahlbar, kommen Zweitwünsche dazu, dann Drittwünsche.
       *[other] { $of ->
            [seats] Ein Sitz kostet 1 Stimmkraft. Die Unterstützer eines Kandidaten müssen sie zusammen aufbringen.
           *[money] Ein Projekt kann nur gewinnen, wenn alle, die dafür gestimmt haben, es zusammen bezahlen können.
        }
    }{ $kind ->
        [score] {" "}Wer mehr Punkte gibt, zahlt mehr.
       *[other] {""}
    }
split-offers = Alle bieten für ihren Favoriten alles, was sie haben, für andere weniger. { $of ->
        [seats] Der Kandidat mit dem besten Gebot gewinnt.
       *[money] Das Projekt mit dem besten Gebot gewinnt.
    }
split-heading-raised = Jede Person darf { $of ->
        [seats] { $share } an Stimmkraft nutzen
       *[money] bis zu { $share } ausgeben
    }
split-raised-anyway = Diese Regeln erhöhen jeden Anteil so weit wie möglich, auf { $share }.
split-limit = { $of ->
        [seats] Es gibt weiter nur { $budget }.
       *[money] Mehr Geld gibt es nicht: Für die Gewinner bleibt es bei { $budget }.
    }
split-raised = Doch nicht alle können ihren Anteil nutzen. Das reicht nur für { $of ->
        [seats] { $spent }.
       *[money] Projekte im Wert von { $spent }.
    } Darum steigt er auf { $share }.
greedy-opening = Bei dieser Regel gibt es keine Konten. { $of ->
        [seats] Es gibt { $budget } für die Kandidaten mit den meisten Stimmen.
       *[money] Es geht nach Stimmenzahl: Bezahlt wird jedes Projekt, das noch ins Budget von { $budget } passt.
    }

## A round

round-heading = Runde { $round } von { $rounds }: { $project } { $of ->
        [seats] ist gewählt
       *[money] wird finanziert
    }
round-heading-long = Runde { $round } von { $rounds }. { $of ->
        [seats] Gewählt
       *[money] Finanziert
    }: { $project }
round-heading-leftover = Runde { $round } von { $rounds }: { $project } { $of ->
        [seats] erhält einen Restsitz
       *[money] wird aus Restgeld finanziert
    }
accounts-done = { $of ->
        [seats] Die Stimmkraft reicht für niemanden mehr. Noch frei: { $left }.
       *[money] Die Konten reichen für kein Projekt mehr. Restgeld: { $left }.
    }
wins-free = Es hat Stimmen und kostet nichts, also muss niemand zahlen.
caption-left = Übrig: { $left }, { $why ->
        [too-little] zu wenig für alles, was noch im Rennen ist.
        [unaffordable] denn bei keinem Verlierer haben die Unterstützer genug, um zu zahlen.
        [uneven] denn kein Verlierer lässt sich in gleiche Teile zerlegen, die seine Unterstützer zahlen können.
        [all-funded] denn sonst steht nichts auf der Liste.
        [stopped] denn der nächste Eintrag passt nicht, und diese Regel überspringt keinen.
       *[no-loser] denn nach diesen Regeln kann sonst nichts gewinnen.
    }
caption-leftover = { $of ->
        [seats] Das belegt { $cost } aus dem Rest
       *[money] Das Restgeld zahlt { $cost }
    }
caption-purse = { $of ->
        [seats] Das belegt { $cost }
       *[money] Die gemeinsame Kasse zahlt { $cost }
    }
caption-helped = { $of ->
        [seats] Den Unterstützern wird { $rest } erlassen
       *[money] Die gemeinsame Kasse legt für die Unterstützer { $rest } dazu
    }
caption-topped-up = Jedes Konto wird aufgestockt, und { $who } { $payers ->
        [one] zahlt
       *[other] zahlen zusammen
    } { $cost }
caption-together = { $payers ->
        [one] { $who } zahlt { $cost }
       *[other] { $who } zahlen zusammen { $cost }
    }
caption-pays = { $payers ->
        [one] { $who } zahlt
       *[other] { $who } zahlen je
    } { $is_even ->
        [yes] { $price }
       *[no] bis zu { $price }
    }{ $kind ->
        [score] {" "}pro Punkt
       *[approval] {""}
    }
caption-ranked = { $pays }, { $position ->
        [1] und die Erstwünsche allein genügen.
       *[other] sobald die ersten { $position } Wünsche zählen.
    }
caption-rival = { $pays }; { $rival } hat mehr Rückhalt, ist aber außer Reichweite.
caption-round = { $pays }{ $why ->
        [price] , und nichts anderes verlangt weniger.
        [short] ; den Unterstützern beliebterer Rivalen bleibt zu wenig.
        [out-of-reach] ; was mehr Rückhalt hat, ist außer Reichweite.
        [offer] , und ein besseres Gebot gibt es nicht.
        [top-up] , denn hier ist zuerst genug beisammen.
        [value] ; es hat den meisten Rückhalt für seine Kosten.
       *[support] , und nichts, was noch im Rennen ist, hat mehr Rückhalt.
    }
caption-raised = Viele Wünsche werden verlieren, und { $of ->
        [seats] ihre Stimmkraft läge brach: Darum dürfen alle bis zu { $share } statt { $base } einsetzen.
       *[money] ihr Geld läge brach: Darum dürfen alle bis zu { $share } statt { $base } ausgeben.
    }
caption-phragmen = Alle Konten wachsen gleich schnell, und die Unterstützer, die zuerst genug beisammen haben, geben es gemeinsam aus.
caption-no-skip = Bei dieser Regel gibt es keine Konten: Sie geht nach Stimmen die Liste hinab, bis etwas nicht mehr passt.
caption-greedy = Bei dieser Regel gibt es keine Konten: Sie geht nach Stimmen die Liste hinab und nimmt alles, was noch passt.
wins-price = { $of ->
        [seats] Dieser Sitz kostet die wenigste Stimmkraft { $kind ->
            [score] je Punkt.
           *[approval] je Unterstützer.
        }
       *[money] Es hat den kleinsten Preis { $kind ->
            [score] je Punkt.
           *[approval] je Unterstützer.
        }
    }
wins-full-strength = Es hat { $votes } und führt.
wins-part-strength = Es hat { $votes }, davon wirksam nur { $strength }, und führt trotzdem. Wem Geld fehlt, der zählt weniger.
wins-first-choice = Die Erstwünsche allein reichen, und hier zahlt jede Person am wenigsten.
wins-later-choice = { $before ->
        [1] Die Erstwünsche reichen für nichts, also kommen die Zweitwünsche dazu.
        [2] Erst- und Zweitwünsche reichen für nichts, also kommen die Drittwünsche dazu.
       *[other] Die ersten { $before } Wünsche reichen für nichts, also zählen nun die ersten { $position }.
    } Hier ist der Preis am kleinsten.
wins-offer = Die Unterstützer bieten { $offer }: das beste Gebot{ $per_cost ->
        [yes] {" "}für diese Kosten.
       *[no] .
    }
wins-top-up = { $none ->
        [yes] Die Unterstützer haben schon gerade genug, also wird kein Konto aufgestockt.
       *[no] Alle Konten wachsen gleich schnell. Nach je { $credit } haben diese Unterstützer als Erste genug.
    }
wins-unwanted = Zwar ohne Stimmen, aber nichts mit Stimmen passt noch.
wins-value = Es hat { $total }: Von allem, was passt, ist das am meisten für die Kosten.
wins-total = { $total }: { $of ->
        [seats] Von den Übrigen hat niemand mehr.
       *[money] Nichts, was noch passt, hat mehr.
    }
wins-tie = Gleichstand mit { $rivals ->
        [one] einem anderen
       *[other] { $rivals } anderen
    }. Grund für den Vorrang: { $reason }.

pays-evenly = { $supporters ->
        [one] Der einzige Unterstützer zahlt
       *[other] Die { $supporters } Unterstützer zahlen
    } { $kind ->
        [score] { $price } je vergebenen Punkt.
       *[approval] { $supporters ->
            [one] { $price }.
           *[other] je { $price }.
        }
    }
pays-short = Gleich geteilt wären es { $kind ->
        [score] { $even } je Punkt
       *[approval] je { $even }
    }, doch { $short } der { $supporters } Unterstützer { $short ->
        [one] hat zu wenig.
       *[other] haben zu wenig.
    }
pays-shorter = Die Übrigen müssen dann mehr geben, und { $more ->
        [one] 1 weiterer hat zu wenig.
       *[other] { $more } weitere haben zu wenig.
    }
pays-more = { $full ->
        [one] Der andere gleicht
       *[other] Die anderen { $full } gleichen
    } das mit { $kind ->
        [score] { $price } je Punkt
       *[approval] { $full ->
            [one] { $price }
           *[other] je { $price }
        }
    } aus.
pays-keener = { $voters ->
        [one] Eine Person, bei der der Wunsch höher steht, zahlt zuerst alles, was sie hat.
       *[other] { $voters }, bei denen der Wunsch höher steht, zahlen zuerst alles, was sie haben.
    }
pays-at-position = { $voters ->
        [one] 1 Person
       *[other] { $voters } Personen
    } mit diesem { $position ->
        [1] Erstwunsch
        [2] Zweitwunsch
        [3] Drittwunsch
       *[other] Wunsch auf Platz { $position }
    } { $voters ->
        [one] zahlt { $price }.
       *[other] zahlen je { $price }.
    }
pays-less = { $voters ->
        [one] 1 weitere hat weniger und zahlt alles.
       *[other] { $voters } weitere haben weniger und zahlen alles.
    }
pays-everything = { $supporters ->
        [one] Der einzige Unterstützer zahlt alles.
       *[other] Die { $supporters } Unterstützer leeren ihr Konto.
    }
pays-offers-and-purse = Die Gebote werden voll gezahlt. { $of ->
        [seats] Der Rest von { $rest } wird erlassen.
       *[money] Den Rest von { $rest } zahlt die gemeinsame Kasse.
    }
pays-offers-exactly = Das reicht genau, also zahlen alle ihr ganzes Gebot.
pays-part-of-offers = Es braucht nur { $cost }, also zahlen alle { $percent } % ihres Gebots.
pays-budget = { $of ->
        [seats] Das belegt { $cost }.
       *[money] Die gemeinsame Kasse zahlt { $cost }.
    }
pays-leftover = { $of ->
        [seats] Das belegt { $cost }. Kein Konto zahlt.
       *[money] Die gemeinsame Kasse zahlt { $cost }, kein Konto zahlt.
    }

leaves = Noch übrig: { $left }.
emptied = { $who ->
        [all] Damit ist der ganze Anteil von { $share } verbraucht.
       *[some] { $voters ->
            [one] Einer davon hat seinen Anteil von { $share } aufgebraucht.
           *[other] { $voters } davon haben ihren Anteil von { $share } aufgebraucht.
        }
    }
dropped = { $projects } { $count ->
        [one] scheidet
       *[other] scheiden
    } aus: Die Unterstützer haben zu wenig übrig.

## The last scene

ending-heading = Ergebnis: { $of ->
        [seats] { $count ->
            [0] Niemand ist gewählt
            [one] 1 Kandidat ist gewählt
           *[other] { $count } Kandidaten sind gewählt
        }
       *[money] { $count ->
            [0] Kein Projekt finanziert
            [one] 1 Projekt finanziert
           *[other] { $count } Projekte finanziert
        }
    }
ending-heading-named = Ergebnis: { $winners } { $count ->
        [one] ist
       *[other] sind
    } { $of ->
        [seats] gewählt
       *[money] finanziert
    }
surprise = Warum gewinnt { $winner } ({ $few }), während { $losers } ({ $count ->
        [one] { $many }) verliert?
       *[other] je { $many }) verlieren?
    }
surprise-spent = { $voters ->
        [one] Der Unterstützer
       *[other] Die { $voters } Unterstützer
    } { $count ->
        [one] des Verlierers
       *[other] der Verlierer
    } { $voters ->
        [one] hatte
       *[other] hatten
    } { $of ->
        [seats] schon { $winners } mitgewählt. Es blieb zu wenig Stimmkraft für einen weiteren Sitz: { $held } statt { $cost }.
       *[money] { $winners } mitbezahlt. Übrig: nur { $held } statt der nötigen { $cost }.
    }
earlier-winners = { $count ->
        [one] einen anderen Gewinner
       *[other] { $count } andere Gewinner
    }
surprise-kept = { $voters ->
        [one] Der Unterstützer des Gewinners hatte
       *[other] Die { $voters } Unterstützer des Gewinners hatten
    } noch { $held }, { $of ->
        [seats] ein Sitz kostet
       *[money] bei Kosten von
    } { $cost }.
spared = Bei „Mehrheit gewinnt“ { $there ->
        [one] ginge 1 Person
       *[other] gingen { $there } Personen
    } leer aus, hier { $here ->
        [0] niemand.
        [one] nur 1.
       *[other] nur { $here }.
    }
unspent = Der Rest ({ $left }) reicht für { $project }, doch die Unterstützer haben nur { $held }. Darum erhöhen die meisten Regeln den Anteil.
stops-too-little = Die Auszählung endet mit einem Rest von { $left }: zu wenig für alles, was noch im Rennen ist.
stops-unaffordable = Die Auszählung endet mit einem Rest von { $left }, denn keine Unterstützer können noch etwas bezahlen.
stops-next = Ein Anteil von { $share } bräuchte { $spent }, und das ist zu viel.
left-out = { $voters ->
        [0] Alle bekommen etwas, wofür sie gestimmt haben.
        [one] 1 Person geht leer aus.
       *[other] { $voters } Personen gehen leer aus.
    }
favourite-short = Nichts hat mehr Unterstützung als { $project }, aber auf den Konten dahinter war zu wenig.

## Show the maths

maths-greedy = Nach Summe sortieren, die höchste zuerst. Alles nehmen, wofür der Rest noch reicht.
maths-share = Anteil = { $of ->
        [seats] Sitze
       *[money] Budget
    } ÷ Personen = { $budget } ÷ { $voters } = { $share }
maths-raised = Für jedes höhere Vielfache von { $step } wird alles neu ausgezählt. Hier ist die Auszählung mit { $share } zu sehen.
maths-left = { $budget } − { $spent } = { $left } übrig
maths-left-raised = Die Anteile wurden erhöht. Darum steht auf den Konten mehr, als wirklich übrig ist.
maths-cap = Allgemein ist x der kleinste Betrag, bei dem die Zahlungen der Unterstützer, { $kind ->
        [score] min(Kontostand; x × Punkte),
       *[approval] min(Kontostand; x),
    } zusammen { $cost } ergeben.
maths-cap-ranked = Wer den Wunsch vor Platz { $position } hat, zahlt den ganzen Kontostand. Wer ihn auf Platz { $position } hat, zahlt min(Kontostand; x), mit dem kleinsten x, das den Rest deckt.
maths-even = x = { $cost } ÷ { $total } = { $price }
maths-uneven = x = ({ $cost } − { $others } von denen, die ihr Konto leeren) ÷ { $full } = { $price }
maths-strength = Wirksame Stimmen = Kosten ÷ x = { $cost } ÷ { $price } = { $strength }. Der höchste Wert gewinnt.
maths-offer = Jeder Unterstützer bietet min(Kontostand; Anteil × Punkte ÷ höchste vergebene Punktzahl).
maths-factor = Gezahlter Teil = min(1; { $cost } ÷ { $offer }) = { $factor }
maths-top-up = Aufstockung = ({ $cost } − { $held } vorhanden) ÷ { $supporters } = { $credit }
maths-exact = Nur die Anzeige ist gerundet. Gerechnet wird mit { $fraction }.

## Following a voter or a project

ballot = Stimmte für { $projects }.
ballot-blank = Leerer Stimmzettel.
statement-voter = { $voters ->
        [one] Eine Person
       *[other] Jede dieser { $voters } Personen
    }
statement-average = Das Konto im Schnitt.
statement-supporters = Kosten: { $cost }. { $voters ->
        [0] Niemand stimmte dafür.
        [one] Der einzige Unterstützer:
       *[other] Die { $voters } Unterstützer zusammen:
    }
statement-support = Kosten: { $cost }. Unterstützer: { $voters }.
statement-untracked = Das Bild verfolgt ihr Geld nicht. Mehr sehen Sie, wenn Sie das Projekt im Ergebnis öffnen.
statement-dropped = Raus nach Runde { $round }, mit nur noch { $held }.
statement-funded = Gewann Runde { $round }: { $how }.
statement-payers = { $voters ->
        [one] 1 Unterstützer zahlte
       *[other] { $voters } Unterstützer zahlten
    }
statement-purse = { $of ->
        [seats] Von niemandem gezahlt
       *[money] Aus gemeinsamer Kasse
    }
statement-start = Am Anfang
statement-credited = Aufgestockt
statement-others = { $count ->
        [one] 1 weiterer
       *[other] { $count } weitere
    }
statement-left = Jetzt übrig

## Guessing a round's winner. $measure heads the figures, such as "Price per supporter".

guess-ask = Wer gewinnt Runde { $round }?
guess-right = Richtig, es ist { $winner }. { $measure }: { $theirs }, der beste Wert.
guess-short = Nicht { $guess }: Die Unterstützer haben nur { $held } statt { $cost }. Es ist { $winner }.
guess-tied = Knapp! { $guess } ist genauso gut, doch bei Gleichstand gewinnt { $winner }.
guess-beaten = Nicht ganz. { $measure }: { $ours } für { $guess }, aber { $theirs } für { $winner }.
guess-wrong = Nicht ganz. Es ist { $winner }.
caption-payers = { $is_all ->
        [yes] { $payers } Unterstützer
       *[no] { $payers } der Unterstützer
    }
guess-later = Nicht ganz. Ein höherer Rang geht vor einem niedrigeren Preis: { $winner } ist ab Rang { $position } bezahlbar, { $guess } erst ab Rang { $later }.
