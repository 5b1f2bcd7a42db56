# Model-made translation. Corrections are welcome: see docs/languages.md.

rules-heading = Die Regeln der Auszählung
rules-about = Jede Person hat einen Anteil am Ganzen. Manche können ihren nie nutzen. Darum wird oft mit einem höheren Anteil neu ausgezählt. Vor allem darin unterscheiden sich die folgenden Regeln.
rules-single = Einzelne Optionen
rules-done = Fertig
rules-dropped = „{ $option }“ war nicht fertig ausgefüllt und fehlt daher in den Regeln.
rules-replaced = Das hat Ihre eigenen Einstellungen ersetzt.
rules-put-back = Wiederherstellen
exclusive-alone = Eine Gruppe braucht zwei Mitglieder. Wählen Sie ein weiteres oder nehmen Sie dieses heraus.

## Presets

preset-none = { $rule }, andere Optionen
with-regulation = { $rules }, mit Satzung
preset-name = { $preset ->
       *[recommended] Gleiche Anteile, wie empfohlen
        [cities] Gleiche Anteile, wie in Świecie und Assen
        [cities-compared] Gleiche Anteile, wie in Wieliczka
        [bare] Gleiche Anteile, Grundform
        [committee] Gleiche Anteile, aufgestockt
        [greedy] Mehrheit gewinnt
    }
preset-about = { $preset ->
       *[recommended] Alle erhalten einen gleichen Anteil, und für einen Gewinner zahlen seine Unterstützer.
        [cities] Wie in diesen zwei Städten: Der Anteil steigt, bis ein weiterer Schritt zu viel wäre. Der Rest bleibt ungenutzt.
        [cities-compared] Wie in dieser polnischen Stadt: genauso, aber es gilt „Mehrheit gewinnt“, wenn damit mehr Personen besser abschneiden.
        [bare] Gleich aufteilen, sonst nichts. { $of ->
            [seats] Sitze können leer bleiben.
           *[money] Ein großer Teil des Budgets kann übrig bleiben.
        }
        [committee] Kein erhöhter Anteil. Kann niemand zahlen, werden alle Konten aufgestockt, bis es reicht. Oft für Gremien genutzt.
        [greedy] Es geht nach Stimmen die Liste hinab und nimmt alles, was passt, wie in den meisten Städten.
    }

## Single options

option-idle = Mit den anderen Einstellungen hier hat das keine Wirkung.
rule-label = Methode
rule-name = { $rule ->
       *[equal-shares] Gleiche Anteile
        [greedy] Mehrheit gewinnt
        [spent-score] Punktegebote
        [bounded-overspending] Begrenzte Überziehung
        [exact-shares] Exakte Anteile
        [phragmen] Phragmén
        [greedy-no-skip] Mehrheit, ohne Überspringen
    }
rule-about = { $rule ->
       *[equal-shares] Die Unterstützer eines Gewinners bezahlen ihn aus ihren eigenen Konten.
        [greedy] Die meisten Stimmen gewinnen, egal wie viel diese Personen schon bekommen haben.
        [spent-score] Alle bieten einen Teil ihres Kontos, und das beste Gebot gewinnt. { $of ->
            [seats] Es muss nicht für einen ganzen Sitz reichen.
           *[money] Was fehlt, zahlt die gemeinsame Kasse.
        }
        [bounded-overspending] Wie gleiche Anteile, aber Unterstützer, denen wenig fehlt, dürfen zu einem schlechteren Preis kaufen. Die Lücke zahlt die gemeinsame Kasse.
        [exact-shares] Alle, die für einen Gewinner zahlen, zahlen genau gleich viel. Wer das nicht kann, zahlt nichts.
        [phragmen] Die Konten beginnen leer und wachsen gleich schnell. Wer zuerst die Kosten beisammen hat, gibt dafür alles aus.
        [greedy-no-skip] Geht die Liste nach Stimmen durch und endet beim ersten Eintrag, der nicht passt.
    }
utility-label = Was ein Sieg wert ist
utility-name = { $utility ->
       *[cost] Mehr, wenn er mehr kostet
        [points] Immer gleich viel
    }
utility-about = { $utility ->
       *[cost] Das Projekt mit der meisten Unterstützung kommt zuerst, ob günstig oder teuer.
        [points] Das Projekt mit dem niedrigsten Preis pro Stimme kommt zuerst. Das hilft günstigen Projekten.
    }
raise-label = Anteil erhöhen
raise-name = { $raise ->
       *[exhaustive] Bis nichts mehr passt
        [overspend] Bis der nächste Schritt zu viel ist
        [add1] Um je eine Einheit, wie in den Städten
        [highest] Bis zum höchsten, der passt
        [none] Nie
    }
raise-about = { $raise ->
       *[exhaustive] Zählt mit höherem Anteil neu aus, bis der Rest für keinen Verlierer mehr reicht oder ein weiterer Schritt zu viel wäre.
        [overspend] Zählt mit höherem Anteil neu aus und stoppt, kurz bevor { $of ->
            [seats] es mehr Gewinner als Sitze gäbe.
           *[money] die Gewinner das Budget übersteigen würden.
        }
        [add1] Erhöht den gleichen Anteil immer wieder um einen Schritt und hört auf, kurz bevor es zu viel würde.
        [highest] Sucht auch nach einem zu hohen Anteil weiter, denn ein noch höherer kann wieder passen.
        [none] Jede Person bekommt einen gleich großen Teil und nicht mehr.
    }
step-label = Schritt
step-automatic = automatisch
step-about = Um so viel steigt der Anteil jedes Mal. Ein größerer Schritt geht schneller, kann aber die Gewinner ändern.
fill-label = Den Rest nutzen
fill-name = { $fill ->
       *[utilitarian] Nach Unterstützung
        [spent-score] Nach Punktegeboten
        [phragmen] Konten aufstocken (Phragmén)
        [none] Übrig lassen
    }
fill-about = { $fill ->
       *[utilitarian] Geht die Verlierer nach { $per_cost ->
            [yes] Stimmen im Verhältnis zu den Kosten
           *[no] Stimmen
        } durch und nimmt jeden dazu, der noch passt. Kein Konto zahlt.
        [spent-score] Alle bieten, was sie noch haben. Das beste Gebot gewinnt, auch wenn es nicht reicht.
        [phragmen] Alle Konten wachsen gleich schnell, bis die Unterstützer eines Verlierers genug haben.
        [none] { $of ->
            [seats] Sitze, die niemand bezahlen kann, bleiben leer.
           *[money] Geld, das keine Unterstützer nutzen können, bleibt übrig.
        }
    }
compare-label = Mit „Mehrheit gewinnt“ vergleichen
compare-about = Erfüllt „Mehrheit gewinnt“ mehr Personen mehr Wünsche, gilt dieses Ergebnis.
ties-label = { $place ->
        [1] Vorrang bei Gleichstand
        [2] Falls weiter gleich
       *[other] Und zuletzt
    }
tie-name = { $step ->
       *[cost] Geringere Kosten
        [votes] Mehr Stimmen
        [order] Weiter vorn in der Liste
        [lot] Los
    }
ties-about = Entscheidet eine Runde, in der zwei genau gleich gut sind. Mit demselben Startwert fällt das Los immer gleich aus. So können es alle wiederholen.
seed-label = Startwert für das Los
seed-unusable = Er muss Text enthalten, aber kein Komma.
minimum-label = Mindestzahl an Stimmen
minimum-none = keine
minimum-about = Was weniger Stimmen oder Punkte hat, kann nicht gewinnen.
