regulation-heading = Satzung einer Gemeinde
regulation-about = Diese Bestimmungen gelten bei jeder Regel. Sie werden mit der Wahl gespeichert und stehen in ihrem Link.
min-choices-label = Mindestens so viele Nennungen
max-choices-label = Höchstens so viele Nennungen
choices-about = Ein Stimmzettel mit weniger oder mehr ist ungültig. Er zählt nicht und hat keinen Anteil.
cost-ratio-label = Höchstkosten, in Anteilen der Unterstützer
cost-ratio-about = Bei 3 kann nichts gewinnen, das mehr als das Dreifache der Anteile seiner Unterstützer kostet.
exclusive-label = Aus einer Gruppe darf nur eines gewinnen
exclusive-about = Für Projekte, die sich im Weg stehen, etwa zwei auf einem Grundstück. Gewinnt eines, sind die anderen ausgeschlossen.
exclusive-member = Eintrag { $place } einer neuen Gruppe
exclusive-add = Gruppe hinzufügen
exclusive-more = Noch ein Eintrag
limit-label = Grenze für eine Kategorie
limit-about = Ein Projekt wird ausgeschlossen, wenn seine Kategorie damit die Grenze überschreiten würde.
limit-no-categories = Diese Projekte haben keine Kategorien. In einer Datei stehen sie in der Spalte „category“.
limit-amount = Ein Betrag oder ein Teil wie 30 %
limit-add = Grenze setzen
clause-remove = Entfernen
own-rules = Die Regeln der Stadt
own-rules-same = Sie ergeben genau die offiziellen Gewinner.
own-rules-differ = Sie ergeben { $shared } der { $official } offiziellen Gewinner und { $others } weitere. Die Stadt hatte vielleicht Regeln, die nicht in der Datei stehen.

clause-cost-ratio = Nichts kann gewinnen, das mehr als { $ratio }-mal die Anteile seiner Unterstützer kostet.
clause-exclusive = Von { $projects } darf nur eines gewinnen.
clause-category-limit = „{ $name }“ darf höchstens { $limit } bekommen.
limit-part = { $of ->
        [seats] { $part } der Sitze
       *[money] { $part } des Budgets
    }
limit-reached = Die Kategorie hatte da { $spent } von { $most }, und hier sind { $cost } nötig.
status-shut-out = ausgeschlossen
status-over-cost-ratio = zu teuer für den Zuspruch
over-cost-ratio = Die Satzung erlaubt { $ratio }-mal die Anteile der Unterstützer. Diese betragen { $shares }, die Grenze ist also { $most }. Es kostet { $cost }.
shut-out = { $count ->
        [one] { $projects } ist ausgeschlossen.
       *[other] { $projects } sind ausgeschlossen.
    }
shut-out-clash = { $count ->
        [one] { $projects } ist ausgeschlossen: Die Satzung erlaubt nur eines von beiden.
       *[other] { $projects } sind ausgeschlossen: Die Satzung erlaubt nur eines aus der Gruppe.
    }
lost-clash = Nach Runde { $round } ausgeschlossen, durch { $project }
lost-over-limit = { $round ->
        [0] Von Anfang an ausgeschlossen, durch die Grenze für „{ $name }“
       *[other] Nach Runde { $round } ausgeschlossen, durch die Grenze für „{ $name }“
    }
receipt-spoiled = Diese Auszählung lässt diesen Stimmzettel weg. Er hat kein Konto.
terms-spoiled = Mein Stimmzettel hatte daran keinen Anteil.
