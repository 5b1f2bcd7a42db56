## Why a project really lost. These state facts, so they are in the past tense.

real-missed = Zum Sieg fehlte: { $votes }.
real-missed-either = Zum Sieg fehlte: { $money } oder { $votes }.
real-withdrawn = Es wurde zurückgezogen.
real-under-minimum = Es erreichte das Minimum nicht ({ $minimum }).
real-list-stopped = Die Liste endete vorher bei „{ $project }“, das nicht mehr passte.
real-limit = Die Obergrenze seiner Kategorie ließ keinen Platz dafür.
real-no-money = Als es an der Reihe war, waren noch { $left } übrig. Es kostete { $cost }.
real-no-seat = Andere mit mehr Stimmen hatten alle Sitze besetzt.
real-unknown = Diese Regel ergibt aus diesen Stimmzetteln nicht die offiziellen Gewinner. Ein Grund lässt sich daher nicht nennen.
real-try-cost = Und wenn es { $cost } gekostet hätte?
real-try-votes = Und wenn es { $votes } mehr bekommen hätte?
nearness-heading = Anteil der nötigen Unterstützung
nearness-brief = { $part } der nötigen Unterstützung
nearness = { $would ->
        [yes] Es hätte { $part } der nötigen Unterstützung gehabt.
       *[no] Es hatte { $part } der nötigen Unterstützung.
    }
official-losers = { $of ->
        [seats] Nicht gewählt
       *[money] Nicht finanziert
    }

## A district’s page

resident-got = { $of ->
        [seats] { $place }: { $count } gewählt
       *[money] { $place } bekam { $count ->
            [0] kein Projekt
            [one] dieses Projekt
           *[other] diese { $count } Projekte
        }
    }
resident-winners = { $place }: die Gewinner
resident-votes = { $place }: die Stimmen
votes-unrecorded = Die Dateien sagen nicht, wer gewonnen hat.
votes-heading = Die Stimmen
votes-unrecorded-about = Die Stimmen stehen unten.
resident-nearest = { $heading }, die knappsten zuerst
resident-search = Projekt mit ein paar Wörtern finden
resident-search-failed = Die Suche konnte nicht geladen werden. Prüfen Sie die Verbindung und tippen Sie erneut.
resident-category = Kategorie
resident-any-category = Alle Kategorien
resident-tick = { $ranked ->
        [yes] Kreuzen Sie Ihre Wünsche an, den ersten zuerst.
       *[no] Kreuzen Sie an, wofür Sie gestimmt haben.
    }
resident-why = Warum?
resident-part = Ihr Teil: { $part }.
resident-part-place = { $part } für Platz { $place }
resident-part-by-point = Ihr Teil: { $part } für jeden Punkt, den Sie gaben.
resident-ticked = Ihre weiteren Kreuze
resident-tally = Ihre Gewinner:
resident-would-tally = In der Simulation:
resident-simulate = Und mit „{ $rule }“?
resident-receipt = Mein Beleg
resident-districts = Was bekam Ihr Bezirk?
resident-all = Alle Projekte
resident-unknown = Diese Abstimmung hat keinen Bezirk dieses Namens.
resident-map = Karte
resident-map-about = Norden ist oben, ein gefüllter Punkt ist ein Gewinner. Tippen Sie auf einen Punkt, um sein Projekt zu sehen.
resident-plan = Wie viele Stimmen bräuchte meine Idee?
resident-plan-cost = Kosten
resident-plan-about = Die Liste zeigt, wie viele etwa gereicht hätten, wenn alle anderen Projekte ihre Stimmen behalten hätten.
resident-plan-too-dear = zu teuer
resident-plan-years = Die nötigen Stimmen in anderen Jahren
resident-about = Zu diesen Zahlen

## A vote that was counted when its site was built

recount-about = Dieses Ergebnis wurde beim Erstellen der Website ausgezählt. Ihr Gerät kann alle Stimmzettel laden und selbst zählen.
recount-ask = Auf meinem Gerät nachzählen
recount-agrees = Ihr Gerät hat alle Stimmzettel gezählt und bestätigt die Auszählung dieser Website.
recount-differs = Ihr Gerät bestätigt das veröffentlichte Ergebnis nicht. Diese Seite zeigt jetzt die Zählung Ihres Geräts.
ballots-fetch = Stimmzettel laden und anzeigen
published-differs = Die geladenen Stimmzettel passen nicht zum veröffentlichten Ergebnis. Vielleicht wurde die Website gerade aktualisiert. Laden Sie die Seite neu.
recount-official = Die offiziellen Gewinner bestätigt das nicht. Sie stammen aus den Dateien.
nearness-meaning = Mehr von den Kosten konnten die Unterstützer zum Siegerpreis keiner Runde decken.
resident-price = Ihr Teil: höchstens { $price }. Der genaue Betrag steht auf Ihrem Beleg.
resident-part-otherwise = Laut den Dateien wurde es außerhalb dieser Auszählung finanziert und zählt nicht zu Ihrem Teil.
resident-rank = In der Reihenfolge Ihrer Kreuze ist das Wunsch Nr.
resident-points = Ihre Punkte dafür
resident-more = Mehr
resident-plan-mistake = Geben Sie einen ganzen Betrag in Ziffern ein.
pot-size = { $size ->
        [large] Große
       *[small] Kleine
    } Projekte

## Pabulib gives Polish cities’ categories in English. Any other is shown as its file has it.

category = { $key ->
        [public-space] öffentlicher Raum
        [education] Bildung
        [culture] Kultur
        [environmental-protection] Umweltschutz
        [sport] Sport
        [urban-greenery] Stadtgrün
        [public-transit-and-roads] Nahverkehr und Straßen
        [health] Gesundheit
        [welfare] Soziales
        [greenery-recreation] Grün und Erholung
        [sport-and-recreation] Sport und Erholung
        [municipal-infrastructure-and-security] Infrastruktur und Sicherheit
        [walking-cycling-infrastructure] Fuß- und Radwege
        [bicycle-infrastructure] Radwege
        [investment] Investitionen
        [roads] Straßen
        [other] Sonstiges
        [nature-and-greenery] Natur und Grün
        [infrastructure] Infrastruktur
        [redevelopment] Umgestaltung
        [playgrounds] Spielplätze
        [health-and-welfare] Gesundheit und Soziales
        [security] Sicherheit
        [society] Gesellschaft
        [community-building] Gemeinschaft
        [education-and-science] Bildung und Wissenschaft
        [garden-squares] Grünanlagen
       *[unlisted] { $name }
    }
resident-plan-untold = Aus den Dateien lässt sich keine Zahl ableiten.
