# Model-made translation. Corrections are welcome: see docs/languages.md.

## Names in the examples and the lesson

idea = { $idea ->
       *[garden] Garten
        [library] Bücherei
        [stage] Bühne
        [racks] Radständer
        [pool] Freibad
        [benches] Bänke
        [swings] Schaukeln
        [trees] Bäume
        [mural] Wandbild
        [fountain] Brunnen
        [zoo] Zoobesuch
        [film] Filmabend
        [games] Brettspiele
        [picnic] Picknick
        [concert] Konzert
    }
idea-red = Rot { $number }
idea-blue = Blau { $number }

## Every step

learn-steps = Schritte der Lektion
learn-place = Schritt { $step } von { $steps }
learn-previous = Schritt zurück
learn-onward = Weiter
learn-right = Richtig.
learn-wrong = Nicht ganz.
learn-reset = Zurücksetzen
learn-voter = { $step ->
        [points] Fan
       *[tactics] Du
    }
learn-teachers = Für Lehrkräfte:
learn-sandbox = Zum Sandkasten
learn-keep = Im Editor speichern oder teilen
answer-yes = Ja
answer-no = Nein
group-of = Gruppe { $group } ({ $voters ->
        [one] 1 Person
       *[other] { $voters } Personen
    })
step-title = { $step ->
       *[majority] Wenn die Mehrheit alles bekommt
        [accounts] Alle bekommen ein Konto
        [pick-the-winner] Du findest die Gewinner
        [running-out] Wenn das Geld ausgeht
        [cheap-or-dear] Günstig gegen teuer
        [points] Punkte vergeben
        [rankings] Ideen in eine Rangfolge bringen
        [leftover] Restgeld
        [committee] Ein Gremium wählen
        [guarantee] Das Versprechen
        [more-money] Nicht versprochen: Mehr Geld schadet nie
        [tactics] Nicht versprochen: Ehrlichkeit lohnt immer
    }
step-try = { $step ->
       *[accounts] Wie günstig muss das Wandbild sein, damit seine Unterstützer es bezahlen können?
        [pick-the-winner] Mach die letzte Gruppe kleiner. Wann verliert sie ihr Projekt?
        [running-out] Wie teuer dürfen die Schaukeln werden, bevor sie ausscheiden?
        [cheap-or-dear] Städte sagen meist: Ein teures Projekt ist mehr wert. Dann kommt das mit der meisten Unterstützung zuerst. Stell auf diese Regel um.
        [points] Ändere die Punkte des Fans und schau, was er zahlt.
        [rankings] Mach eine Idee günstiger, bis die Erstwünsche allein dafür reichen.
        [leftover] Wer bekommt jeweils das letzte Projekt?
        [committee] Wie groß muss die kleine Gruppe sein, um einen Sitz zu bekommen?
        [guarantee] Tippe auf Säulen, um eine Gruppe zu bilden. Findest du eine, die übergangen wird?
        [more-money] Ändere das Budget und schau, wann die Bücherei gewinnt und wann nicht.
        [tactics] Wechsle zwischen dem ehrlichen und dem taktischen Stimmzettel.
    }
knob-budget = { $of ->
        [seats] Zu besetzen
       *[money] Budget
    }: { $budget }
knob-cost = { $project }: kostet { $cost }
knob-voters = Stimmen für { $projects }: { $voters }
knob-points = { $project }: { $points ->
        [one] 1 Punkt
       *[other] { $points } Punkte
    } vom Fan
knob-tick = Du kreuzt „{ $project }“ an
knob-completion = Was mit dem Restgeld passiert
knob-completions =
    Übrig lassen
    Alle Anteile erhöhen und neu auszählen
    Dem Verlierer mit den meisten Stimmen geben
    Alle Konten aufstocken, bis jemand zahlen kann

## The steps

majority-intro = Eine Stadt kann { $projects } Projekte bezahlen. Verschiebe die Linie zwischen den Lagern.
majority-ask = Wenn { $red } Rot wollen: Wie viele Gewinner sind bei gleichen Anteilen blau?
majority-wrong-none = So kommt es, wenn die Mehrheit gewinnt.
majority-wrong-half = Die Anteile sind für jede Person gleich, nicht für jede Seite.
majority-truth = Gleiche Anteile folgen den Abstimmenden: { $red } rot und { $blue } blau. Die nächsten Schritte zeigen, wie.

accounts-intro = Die Methode teilt das Budget gleichmäßig auf. Hier teilen sich { $voters } Personen { $budget }, also hat jede { $share } auf ihrem Konto. Ein Projekt gewinnt, wenn die Personen, die dafür gestimmt haben, es zusammen bezahlen können. Sie sind seine Unterstützer.
accounts-ask = „{ $project }“ kostet { $cost }, und { $voters ->
        [one] 1 Person hat
       *[other] { $voters } Personen haben
    } dafür gestimmt. Wie viel zahlt jede?
accounts-wrong-all = So würden die Kosten auf alle verteilt. Du zahlst aber nie für ein Projekt, das du nicht gewählt hast.
accounts-wrong-share = Das wäre das ganze Konto. Man zahlt nur, was nötig ist, und behält den Rest für seine anderen Wünsche.
accounts-truth = Die Unterstützer teilen sich die Kosten: { $cost } ÷ { $voters } = { $price }. „{ $other }“ verliert, denn es kostet { $needed }, und seine Unterstützer haben nur { $held }.

pick-intro = Jetzt haben { $voters } Personen je { $share }, und jedes Projekt kostet { $cost }. In jeder Runde gewinnt das Projekt, das von jedem Unterstützer am wenigsten verlangt. Ein graues Band zeigt, wer für ein Projekt gestimmt hat.

run-out-intro = Alle beginnen mit { $share }. Zuerst gewinnt „{ $first }“, und die Unterstützer zahlen je { $paid }. Einige von ihnen wollen noch ein zweites Projekt.
run-out-ask = „{ $project }“ kostet { $cost } und hat { $voters } Unterstützer. Aber { $short ->
        [one] einer davon hat nur noch
       *[other] { $short } davon haben nur noch je
    } { $left }. Wie viel { $full ->
        [one] zahlt der andere?
       *[other] zahlt jeder der anderen { $full }?
    }
run-out-wrong-even = Das wäre gleichmäßig geteilt, aber so viel haben manche nicht. Das Geld würde nicht reichen.
run-out-wrong-all = Dann würden sie alles allein bezahlen. Wer zu wenig hat, gibt trotzdem, was noch da ist.
run-out-truth = { $short ->
        [one] Der eine mit zu wenig Geld gibt alles, was er hat:
       *[other] Die { $short } mit zu wenig Geld geben alles, was sie haben: zusammen
    } { $together }. { $full ->
        [one] Der andere zahlt den Rest von { $rest }, also { $price }.
       *[other] Die anderen { $full } teilen sich den Rest von { $rest } und zahlen je { $price }.
    }

dear-intro = Alle { $voters } Personen wollen das Freibad. Es kostet { $dear }, also das ganze Budget. Jedes kleine Projekt kostet { $cheap } und hat { $few ->
        [one] 1 Stimme
       *[other] { $few } Stimmen
    }. Ist ein großer Sieg mehr wert als mehrere kleine? Bei dieser Methode entscheidet das die Stadt.
dear-ask = Nimm an, jeder Sieg ist gleich viel wert. Dann kommt der niedrigste Preis pro Unterstützer zuerst. Was gewinnt?
dear-small = Die kleinen Projekte
dear-wrong = Das Freibad hat die meisten Stimmen, ist aber pro Unterstützer nicht am günstigsten.
dear-truth = Ein kleines Projekt verlangt { $cheap } von jedem Unterstützer, das Freibad { $dear }. Also kommen kleine zuerst, und danach bleibt zu wenig für das Freibad.

points-intro = Man kann auch Punkte vergeben. Je mehr Punkte du einem Projekt gibst, desto mehr von seinen Kosten zahlst du. Alle beginnen mit { $share }.
points-ask = „{ $project }“ kostet { $cost }. Der Fan hat dafür { $points ->
        [one] 1 Punkt
       *[other] { $points } Punkte
    } vergeben. Wie viel zahlt der Fan?
points-wrong-even = Das wäre gleichmäßig geteilt. Wer mehr Punkte gibt, zahlt aber mehr.
points-truth = Das Projekt hat insgesamt { $total } und kostet { $cost }. Das macht { $price } pro Punkt. { $points ->
        [one] 1 Punkt kostet
       *[other] { $points } Punkte kosten
    } also { $paid }.

rankings-intro = Man kann die Ideen auch in eine Rangfolge bringen. Jede Person hat { $share }. Zuerst prüfen wir, ob sich allein mit den Erstwünschen etwas bezahlen lässt. Nur wenn das nicht geht, kommen die Zweitwünsche dazu, dann die Drittwünsche. Sind mehrere Ideen bezahlbar, gewinnt die, die am wenigsten verlangt.

leftover-intro = Zurück zu Rot und Blau. Die Roten haben zusammen { $red }, die Blauen { $blue }. Jedes Projekt kostet { $cost }.
leftover-ask = Wie viele Projekte kaufen sie insgesamt?
leftover-wrong = Rechne für jede Seite einzeln: Rotes Geld kann kein blaues Projekt bezahlen.
leftover-truth = Rot kauft { $red }, Blau kauft { $blue }. Es bleibt ein Rest von { $left }, aber keine Seite hat genug davon. Darum haben echte Auszählungen noch einen Schritt, um das Restgeld zu nutzen.

committee-intro = Mit der Methode kann man auch Menschen wählen. Jeder Sitz kostet 1, und statt Geld haben alle Stimmkraft. Hier besetzen { $voters } Personen { $seats }. Jede hat also eine Stimmkraft von { $share }.
committee-ask = A, B und C haben je { $many ->
        [one] 1 Stimme
       *[other] { $many } Stimmen
    }. D hat nur { $few }. Wird D gewählt?
committee-wrong = Bei „Mehrheit gewinnt“ würde D verlieren. Hier aber verbraucht die große Gruppe mit jedem Sitz Stimmkraft.
committee-truth = Die { $voters } Unterstützer von D haben { $voters } × { $share } = { $power }. Das reicht für einen Sitz, und niemand sonst kann es ausgeben.

guarantee-intro = Die Methode gibt ein Versprechen. Nimm irgendeine Gruppe, die sich über einige Projekte einig ist. Reichen ihre eigenen Anteile für diese Projekte, dann bekommt mindestens ein Mitglied ungefähr so viel.
guarantee-ask = { $voters } Personen wollen alle „{ $project }“, aber viele Projekte haben mehr Stimmen. Können die anderen sie so überstimmen, dass sie leer ausgehen?
guarantee-wrong = Bei „Mehrheit gewinnt“ passiert das wirklich. Hier aber kommt niemand sonst an ihre Konten.
guarantee-truth = Die { $voters } haben zusammen { $owed }, und „{ $project }“ kostet { $cost }. Sie können es immer kaufen, außer sie haben schon für einen anderen Wunsch gezahlt.
guarantee-limit = Wer aber ganz allein etwas Teures will, kann leer ausgehen.
claim-shares = { $voters ->
        [one] Diese Person hat
       *[other] Diese { $voters } Personen haben
    } { $shares }.
claim-no-agreement = Es gibt kein Projekt, das sie alle wollen.
claim-could = Alle wollen { $agreed }. Ihr eigenes Geld reicht für { $count ->
        [0] nichts davon.
        [one] eines davon.
       *[other] { $count } davon.
    }
claim-got = { $count ->
        [0] Niemand von ihnen hat etwas bekommen.
        [one] Wer am besten abschnitt, bekam 1 Gewinner: { $winners }.
       *[other] Wer am besten abschnitt, bekam { $count } Gewinner: { $winners }.
    }
claim-none = Die Gruppe hat keinen Anspruch.
claim-met = Das Versprechen ist gehalten.
claim-broken = Diese Gruppe wird übergangen!


more-money-intro = Bei einem Budget von { $budget } gewinnt „{ $winner }“. Dann findet die Stadt noch etwas Geld.
more-money-ask = Das Budget wächst auf { $budget }. Gewinnt „{ $project }“ immer noch?
more-money-wrong = Man denkt, mehr Geld kann nur helfen. Es kann aber ein anderes Projekt bezahlbar machen.
more-money-truth = Jetzt reicht das Geld für „{ $other }“, und dieses Projekt hat mehr Unterstützung. Es kommt zuerst und verbraucht das ganze Geld. Darum verliert „{ $project }“.

tactics-intro = Du willst „{ $popular }“ und „{ $other }“. Kreuzt du beides an, zahlst du beim ersten Projekt mit, und das zweite verliert.
tactics-ask = Nimm an, du kreuzt „{ $popular }“ nicht an. Kannst du dann beides bekommen?
tactics-wrong = Es klingt unmöglich. Aber wer ein Projekt weglässt, zahlt auch nicht dafür.
tactics-truth = Die anderen bezahlen „{ $popular }“ ohne dich. Du behältst { $share }, und damit gewinnt auch „{ $other }“. Das ist riskant: Wenn es viele versuchen, verliert das beliebte Projekt.

learn-cities-rule = Hier gilt die Regel der Städte: Zuerst kommt die meiste Unterstützung, nicht der niedrigste Preis.

## The worksheet

sheet-heading = Zähle selbst aus
sheet-key = Lösungen
sheet-name = Name
sheet-fresh = Neue Aufgabe erstellen
sheet-own = Geöffnete Wahl nutzen
sheet-with-key = Mit Lösungen auf eigener Seite
sheet-exercise = Aufgabe { $number }
sheet-too-large = Diese Wahl ist zu groß, um sie von Hand auszuzählen. Auf ein Arbeitsblatt passen bis zu { $groups } verschiedene Stimmzettel, { $projects } Projekte und { $rounds } Runden.
sheet-how = So zählst du aus
sheet-share = Teile { $of ->
        [seats] die Sitze
       *[money] das Budget
    } durch die Zahl der Personen. So viel hat jede am Anfang.
sheet-share-raised = Jede Person beginnt mit { $share }. Das ist mehr als beim einfachen Aufteilen, damit weniger ungenutzt bleibt.
sheet-how-price = Verteile bei allem, was noch nicht gewonnen hat, die Kosten { $kind ->
        [score] auf die Punkte.
       *[approval] gleichmäßig auf die Unterstützer.
    } Wer zu wenig hat, zahlt alles, was noch da ist. Die anderen teilen sich den Rest. Was diese anderen { $kind ->
        [score] pro Punkt
       *[approval] jeweils
    } zahlen, ist der Preis. Haben die Unterstützer zusammen zu wenig, schreibe ✗.
sheet-how-lowest = Der niedrigste Preis gewinnt die Runde.
sheet-how-strength = Teile jeweils die Kosten durch den Preis. Das sind die wirksamen Stimmen. Die höchste Zahl gewinnt die Runde.
sheet-how-ranked = Prüfe, ob die Personen mit demselben Erstwunsch ihn bezahlen können. Wenn nicht, nimm die Zweitwünsche dazu, dann die Drittwünsche. Wer den Wunsch weiter oben hat, zahlt alles vom Konto. Wer zuletzt dazukommt, teilt sich den Rest. Die Runde gewinnt, was mit den wenigsten Plätzen auskommt, bei Gleichstand der niedrigste Preis. Haben die Unterstützer zusammen zu wenig, schreibe ✗.
sheet-pay = Ziehe die Zahlungen von den Konten ab. Wiederhole das, bis nichts mehr bezahlt werden kann.
sheet-rank-points = Wo du eine Summe brauchst, etwa bei „Mehrheit gewinnt“, gib Punkte für die Plätze. Platz 1 bekommt { $most }, jeder weitere einen weniger. Ohne Platz gibt es keine.
sheet-prices = In jeder Runde: { $measure }
sheet-accounts = Was jede Person nach jeder Runde noch hat
sheet-round = Runde { $round }
sheet-winners = Wer gewinnt?
sheet-nothing = Wie viele Personen gehen leer aus?
sheet-greedy = Wer läge bei „Mehrheit gewinnt“ vorn?
sheet-tie-order = Bei gleich vielen Stimmen geht vor, was zuerst in der Liste steht.
sheet-greedy-nothing = Wie viele Personen gingen dann leer aus?

## The lesson plan

teach-heading = Stundenplanung: ein Budget fair teilen
teach-step = Schritt { $step }
teach-facts = { $minutes } Minuten · ab 13 Jahren · nur Division nötig · ein Computer und ein Beamer
teach-aim = Die Klasse sieht, wie eine Mehrheit ein ganzes Budget an sich ziehen kann. Sie lernt die Methode der gleichen Anteile kennen, die manche Städte stattdessen nutzen, und erprobt sie in einer eigenen Abstimmung.
teach-idea-heading = Die Methode in Kürze
teach-idea = Jede Person bekommt ein Konto mit einem gleich großen Teil des Budgets. In jeder Runde gewinnt das Projekt, das von jedem Unterstützer am wenigsten verlangt, und sie bezahlen es. Wer schon viel gewonnen hat, hat kein Geld mehr. So kommen andere zum Zug. Der Rest geht am Ende an die Ideen mit den meisten Stimmen im Verhältnis zu den Kosten. Genau so wird die Wahl der Klasse ausgezählt.
teach-before-heading = Am Vorabend (15 Minuten)
teach-before = Gehen Sie die Schritte unter „Lernen“ durch. Legen Sie unter „Klassenwahl“ eine Abstimmung an, und zwar auf dem Computer, den Sie im Unterricht nutzen. Drucken Sie für jedes Paar ein Arbeitsblatt. Nach dem ersten Besuch funktioniert die Website auch ohne Netz.
teach-plan-heading = Die Stunde
teach-minutes = { $minutes } Min.
teach-part = { $part ->
       *[vote] Abstimmen
        [problem] Das Problem
        [method] Die Methode
        [hand] Von Hand
        [reveal] Unser Ergebnis
        [talk] Diskutieren
    }
teach-do = { $part ->
       *[vote] Zeigen Sie die Ideen und das Budget. Die Klasse stimmt per Handy, auf Papier oder reihum an einem Gerät ab. Das Ergebnis bleibt verborgen.
        [problem] Zeigen Sie Rot gegen Blau. Verschieben Sie den Regler und lassen Sie dann per Handzeichen schätzen. Fragen Sie: Ist das fair?
        [method] Gehen Sie drei Schritte durch: die Konten, Gewinner finden und wenn das Geld ausgeht. Lassen Sie die Klasse jeden Gewinner nennen, bevor Sie ihn aufdecken.
        [hand] Die Klasse zählt zu zweit die Wahl auf dem Arbeitsblatt aus. Schnelle Paare vergleichen mit „Mehrheit gewinnt“.
        [reveal] Beenden Sie die Abstimmung und starten Sie die Bekanntgabe. Sie zeigt zuerst „Mehrheit gewinnt“: Fragen Sie, wer leer ausginge. Dann folgen die Gewinner mit gleichen Anteilen. Zeigen Sie zum Schluss den QR-Code für die Belege.
        [talk] Welches Ergebnis würdet ihr wählen? Ist es fair, dass ein Projekt mit mehr Stimmen verlieren kann? Könnte sich taktisches Abstimmen lohnen?
    }
teach-traps-heading = Häufige Missverständnisse
teach-traps =
    „Das ist echtes Geld.“ Die Konten dienen nur zum Auszählen. Niemand zahlt oder behält etwas.
    „Mehr Kreuze schwächen meine Stimme.“ Man zahlt nur für Gewinner. Ein Kreuz für einen Verlierer kostet also nichts.
    „Die meisten Stimmen gewinnen immer.“ Sie gewinnen die ersten Runden. Später haben die Unterstützer vielleicht nichts mehr.
teach-more-heading = Für eine zweite Stunde
teach-more = Die übrigen Schritte behandeln Punkte, Rangfolgen, Restgeld, Gremien, das Versprechen der Methode und ihre Grenzen. Sie enden im Sandkasten, mit drei Aufgaben.
teach-slides = Für Folien oder eine Kursseite öffnen Sie eine Auszählung und wählen „Teilen“.
