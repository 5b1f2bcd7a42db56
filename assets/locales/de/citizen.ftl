# Model-made translation. Corrections are welcome: see docs/languages.md.

## Filling in a ballot

ballot-search = Nach Name oder Nummer suchen
ballot-none-found = Nichts gefunden.
ballot-more = { $count ->
        [one] 1 weiterer Eintrag ist
       *[other] { $count } weitere Einträge sind
    } nur über die Suche zu finden.
ballot-points = Punkte für { $project }
ballot-how = { $kind ->
       *[approval] Bitte ankreuzen, was auf dem Stimmzettel angekreuzt war.
        [score] Bitte die vergebenen Punkte eingeben.
        [ranked] Bitte die Wünsche der Reihe nach ankreuzen, den Favoriten zuerst.
    }
ballot-clear = Neu beginnen

## My receipt

my-vote-heading = { $of ->
        [seats] Was hat meine Stimme bewirkt?
       *[money] Wohin ging mein Geld?
    }
my-vote-private = Stimmzettel sind anonym. Nur man selbst kennt den eigenen. Die Eingabe wird weder gesendet noch gespeichert und ist nach dem Neuladen weg.
my-vote-linked = Dieser Beleg gilt für die Auswahl im geöffneten Link.
my-vote-waiting = Der Beleg erscheint hier, sobald der Stimmzettel ausgefüllt ist.
my-vote-by-id = Oder eine Person suchen
my-vote-id = Kennung oder Nummer der Person
my-vote-whose = Dieser Beleg gehört zu: { $id }
my-vote-find = Suchen
my-vote-see = Zu meinem Beleg
my-vote-chosen = { $count } gewählt
my-vote-watch = Mein Konto verfolgen
my-vote-image = Als Bild speichern
my-vote-share = Link kopieren
my-vote-shared = Der Link ist kopiert. Wer ihn öffnet, sieht diesen Stimmzettel.
print = Drucken
receipt-title = Mein Beleg
receipt-hypothetical = Nur angenommen: Niemand hat genau so gestimmt. Das hätte dieser Stimmzettel zu den Preisen der echten Auszählung gezahlt.
receipt-blank = Dieser Stimmzettel ist leer und hat daher nichts bezahlt.
receipt-won = { $chosen ->
        [one] { $won ->
            [0] Mein einziger Wunsch hat verloren.
           *[other] Mein einziger Wunsch hat gewonnen.
        }
       *[other] { $won ->
            [0] Keiner meiner { $chosen } Wünsche hat gewonnen.
            [one] Einer meiner { $chosen } Wünsche hat gewonnen.
           *[other] { $won } meiner { $chosen } Wünsche haben gewonnen.
        }
    }
receipt-share = { $of ->
        [seats] Meine Stimmkraft
       *[money] Mein Anteil
    }
receipt-credited = Als niemand zahlen konnte, wurden alle Konten um denselben Betrag aufgestockt.
receipt-left = Übrig
receipt-share-heading = Warum { $of ->
        [seats] eine Stimmkraft von { $share }?
       *[money] { $share }?
    }
receipt-left-heading = Was wurde aus dem Rest?
receipt-leftover-heading = { $of ->
        [seats] Meine Gewinner mit Restsitzen
       *[money] Meine Gewinner aus dem Restgeld
    }
receipt-lost-heading = Meine Wünsche, die verloren haben
receipt-lost = { $why }. Gebraucht hätte es { $cost }.
receipt-alike = { $voters ->
        [one] 1 Person hat
       *[other] { $voters } Personen haben
    } genau so gestimmt.
terms-in-round = Runde { $round }. { $terms }
terms-free = Das hat nichts gekostet.
terms-purse = { $of ->
        [seats] Für diesen Sitz hat niemand Stimmkraft eingesetzt.
       *[money] Die gemeinsame Kasse hat dafür gezahlt.
    }
terms-others = { $others ->
        [0] Ich habe allein gezahlt.
        [one] 1 weitere Person hat mitgezahlt.
       *[other] { $others } weitere Personen haben mitgezahlt.
    }
terms-empty = Ich hatte nichts mehr. { $others ->
        [0] Auch sonst hat niemand gezahlt.
        [one] 1 andere Person hat gezahlt.
       *[other] { $others } andere Personen haben gezahlt.
    }
terms-ran-out = Ich sollte { $asked } zahlen, hatte aber nicht genug und zahlte weniger. { terms-others }
terms-ranked-higher = Dieser Wunsch stand bei mir weit oben. Darum zahlte ich zuerst, und zwar alles, was ich hatte. { terms-others }
terms-ranked-lower = Bei anderen stand dieser Wunsch weiter oben als bei mir. Diese Personen haben alles bezahlt.
terms-offered = Ich habe { $part } meines Gebots gezahlt. { terms-others }
terms-topped-up = Die Unterstützer zahlten alles, was sie hatten. { terms-others }
terms-filled = { $of ->
        [seats] So wurde ein Restsitz besetzt.
       *[money] Das Projekt kam dazu, um das Restgeld zu nutzen.
    }
left-why = { $of ->
        [seats] Meine Stimmkraft kann nur an Kandidaten gehen, die ich gewählt habe.
       *[money] Mein Anteil kann nur an Projekte gehen, die ich gewählt habe.
    }
left-was-limit = Ein erhöhter Anteil ist eine Obergrenze. Der ungenutzte Teil war also nie für etwas zurückgelegt.
left-went-back = { $of ->
        [seats] Weil Stimmkraft ungenutzt blieb, waren noch Sitze frei.
       *[money] Was nicht genutzt wurde, blieb in der gemeinsamen Kasse.
    }
left-filled = { $of ->
        [seats] Die Auszählung vergab { $amount } an
       *[money] Die gemeinsame Kasse zahlte { $amount } für
    } { $winners ->
        [one] 1 weiteren Gewinner.
       *[other] { $winners } weitere Gewinner.
    }
left-unspent = { $of ->
        [seats] Am Ende unbesetzt: { $amount }.
       *[money] Am Ende blieb vom Budget ein Rest von { $amount }.
    }
left-none-unspent = Am Ende { $of ->
        [seats] waren alle Sitze besetzt.
       *[money] war das ganze Budget ausgegeben.
    }
other-rule-same = Für meine Wünsche hätte das nichts geändert.
other-rule-count = { $theirs ->
        [0] Keiner meiner Wünsche hätte gewonnen.
        [one] Einer meiner Wünsche hätte gewonnen (hier: { $ours }).
       *[other] { $theirs } meiner Wünsche hätten gewonnen (hier: { $ours }).
    }
other-rule-gained = Ich hätte { $projects } bekommen.
other-rule-lost = Ich hätte { $projects } nicht bekommen.
mine-label = Mein Konto
mine-has = Ich habe { $left }.
mine-pays = { $done ->
        [yes] Ich habe { $paid } gezahlt und noch { $left } übrig.
       *[no] Ich habe { $left } und zahle davon { $paid }.
    }
mine-free = Ich habe dafür gestimmt und zahle nichts. Ich habe { $left }.
mine-not-chosen = Ich habe nicht dafür gestimmt und behalte { $left }.

## A project's page

project-all = Alle Ergebnisse
project-watch = Auf der Bühne ansehen
project-working = Der Weg des Geldes wird verfolgt…
project-won = { $of ->
        [seats] Gewählt
       *[money] Gewonnen
    } in Runde { $round } von { $rounds }.
project-payers = Wer hat gezahlt?
project-cost = { $of ->
        [seats] Ein Sitz kostet
       *[money] Es kostet
    }
payers-each = { $voters ->
        [one] 1 Person zahlte { $price }
       *[other] { $voters } Personen zahlten je { $price }
    }
payers-range = { $voters ->
        [one] 1 Person zahlte
       *[other] { $voters } Personen zahlten
    } { $least } bis { $most }
payers-ran-out = Mehr war nicht auf dem Konto.
payers-nothing = { $voters ->
        [one] 1 Unterstützer zahlte
       *[other] { $voters } Unterstützer zahlten
    } nichts
payers-nothing-why = Das Konto war schon leer{ $ranked ->
        [yes] , oder der Wunsch stand zu weit unten.
       *[no] .
    }
project-lost-because = Verloren. { $why }.
project-never = { $of ->
        [seats] Nicht gewählt, weil die Unterstützung zu gering war.
       *[money] Es hat verloren, weil es für seine Kosten zu wenig Unterstützung hatte.
    } { $voters ->
        [one] Der einzige Unterstützer hatte
       *[other] Die { $voters } Unterstützer hatten zusammen
    } { $held }. Gebraucht hätte es { $cost }.
project-fell = { $of ->
        [seats] Nicht gewählt, weil die Unterstützer ihre Stimmkraft für andere Kandidaten ihrer Wahl eingesetzt haben.
       *[money] Es hat verloren, weil die Unterstützer ihr Geld für andere Projekte ihrer Wahl ausgegeben haben.
    } { $voters ->
        [one] Der einzige Unterstützer hatte
       *[other] Die { $voters } Unterstützer hatten
    } anfangs { $held }, nach Runde { $round } nur noch { $left }. Gebraucht hätte es { $cost }.
project-no-room = { $of ->
        [seats] Nicht gewählt, weil andere zuerst an der Reihe waren. Nach Runde { $round } war kein Sitz mehr frei.
       *[money] Es hat verloren, weil andere zuerst an der Reihe waren. Nach Runde { $round } enthielt das Budget nur noch { $left }. Gebraucht hätte es { $cost }.
    }
project-no-leftover = { $of ->
        [seats] Als dieser Kandidat an die Reihe kam, war kein Restsitz mehr frei.
       *[money] Als es an die Reihe kam, reichte das Restgeld nicht.
    }
project-no-fill = Nach diesen Regeln hätten nur die eigenen Unterstützer dafür zahlen können.
project-elsewhere = { $source }: { $wins ->
        [yes] gewonnen.
       *[no] verloren.
    }
trail-heading = Wohin { $of ->
        [seats] die Stimmkraft
       *[money] das Geld
    } der Unterstützer ging
trail-start = Am Anfang
trail-shares = { $voters } × { $share }
trail-round = Gewann Runde { $round }
trail-left = Übrig nach Runde { $round }
trail-rounded = Die Beträge sind gerundet. Die Summe kann daher leicht abweichen.
trail-later = Wofür sie danach zahlten
trail-end = Am Ende übrig
race-own = { $of ->
        [seats] Dieser Kandidat
       *[money] Dieses Projekt
    }
race-winner = Gewinner der Runde
race-title = { $measure ->
       *[votes] Wirksame Stimmen
        [price] Der Preis
        [rank] Bis zu welchem Platz gesucht wurde
        [offer] Das Gebot der Unterstützer
        [payers] Wie viele die Kosten teilen konnten
    }, Runde für Runde
race-about = { $measure ->
       *[votes] Ein Unterstützer, dem Geld fehlt, zählt weniger als eine ganze Stimme. In jeder Runde gewinnen die meisten wirksamen Stimmen.
        [price] Haben manche Unterstützer zu wenig, müssen die anderen mehr zahlen. In jeder Runde gewinnt der niedrigste Preis.
        [rank] In jeder Runde gewinnt das Projekt, das mit den wenigsten Plätzen auskommt, bei Gleichstand das mit dem niedrigsten Preis.
        [offer] Die Unterstützer bieten einen Teil dessen, was sie noch haben. In jeder Runde gewinnt das beste Gebot.
        [payers] Es zählt nur, wer einen gleichen Teil zahlen kann. In jeder Runde gewinnen die meisten Zahlenden.
    }
rescue-heading = Was hätte zum Sieg gereicht?
rescue-working = Die ganze Wahl wird mit Änderungen neu ausgezählt…
rescue-cost = Es gewinnt, wenn es { $wins } statt { $cost } kostet. Bei { $loses } verliert es.
rescue-no-cost = Es verlor auch bei allen niedrigeren Kosten, die wir ausprobiert haben.
rescue-voters = Zum Sieg { $wins ->
        [one] reicht 1 weitere Person, die
       *[other] reichen { $wins } weitere Personen, die
    } { $alone ->
       *[yes] nur dafür
        [no] dafür
    } { $wins ->
        [one] stimmt
       *[other] stimmen
    }{ $kind ->
        [score] , mit der Punktzahl { $points }
       *[approval] {""}
    }.{ $loses ->
        [0] {""}
        [one] {" "}1 weitere reicht nicht.
       *[other] {" "}{ $loses } weitere reichen nicht.
    }
rescue-companions = Damit der Stimmzettel gilt, stimmen sie auch für { $projects }{ $kind ->
       *[approval] {""}
        [score] , mit der niedrigsten vergebenen Punktzahl
        [ranked] , auf den Plätzen dahinter
    }.
rescue-beyond-voters = Auch mehr Stimmen hätten nicht zum Sieg gereicht.
rescue-no-voters = Unsere Suche fand keine Zahl weiterer Personen, mit der es gewinnt.
rescue-about = Jede Zahl stammt aus einer echten Neuauszählung nach denselben Regeln. Wir haben nicht jede Zahl ausprobiert, und eine größere Änderung hilft nicht immer.
rescue-try = Testen

## What if

what-if-heading = Was wäre, wenn?
what-if-about = Probieren Sie eine Änderung an einer Kopie der Wahl aus. Das echte Ergebnis bleibt, wie es ist.
what-if-rules = Regeln
what-if-same-rules = Die echten Regeln
what-if-project = { $of ->
        [seats] Kandidaten
       *[money] Projekt
    } ändern
what-if-choose = Auswählen…
what-if-voters = Weitere Personen nur dafür
what-if-voters-among = Weitere Personen dafür und, damit der Stimmzettel gilt, für { $projects }
what-if-withdraw = Zurückgezogen
what-if-forget = Änderung verwerfen
what-if-reset = Alle verwerfen
what-if-waiting = Ändern Sie etwas und sehen Sie, welche Gewinner dazukommen oder wegfallen.
what-if-real = Echtes Ergebnis
what-if-changed = Mit Änderung
what-if-came = Würde gewinnen, hat aber verloren
what-if-went = Würde verlieren, hat aber gewonnen
what-if-yours = Von Ihnen geändert.
what-if-same = Die Gewinner wären dieselben.
what-if-open = Als neue Wahl öffnen
what-if-title = Was wäre, wenn: { $title }

## Who is served, in the comparison

fair-about = „Fair“ kann vieles heißen. Hier sind einige Maßstäbe, angelegt an diese Wahl.
fair-working = Wird gemessen…
fair-alone = Diese Auszählung folgt der Regel „Mehrheit gewinnt“. Wählen Sie unter „Regeln“ die gleichen Anteile, um beide zu vergleichen.
fair-official-same = Die offiziellen Gewinner sind dieselben wie bei „{ $rule }“.
fair-better = „{ $rule }“ ist besser
fair-level = Kein Unterschied
fair-nothing = { $ours } der Wählenden gehen leer aus. Bei „Mehrheit gewinnt“ sind es { $greedy }.
fair-winners = Erfüllte Wünsche pro Person: im Schnitt { $ours }. Bei „Mehrheit gewinnt“: { $greedy }.
fair-money = Im Schnitt kosten die Gewinner einer Person zusammen { $ours }. Bei „Mehrheit gewinnt“ kosten sie { $greedy }.
fair-by-voter = Was jede Person bekommt
fair-by-project = Was gewinnt
fair-by-group = Wer profitiert
fair-nothing-title = Personen, die leer ausgehen
fair-nothing-about = Kürzer ist besser.
fair-money-title = Was die Gewinner einer Person zusammen kosten
fair-money-about = Für jede Auszählung werden die Personen nach dieser Summe sortiert und in fünf gleich große Gruppen geteilt.
fair-part = { $part ->
        [1] Das unterste Fünftel
        [2] Das zweite Fünftel
        [3] Das mittlere Fünftel
        [4] Das vierte Fünftel
       *[5] Das oberste Fünftel
    }
fair-dots-title = { $kind ->
       *[approval] Stimmen
        [score] Punkte
        [ranked] Rangpunkte
    } und Kosten
fair-dots-about = Jedes Zeichen ist ein Projekt. Beliebte stehen oben, teure rechts.
class-wins = { $both ->
        [yes] Gewinnt bei beiden
       *[no] Gewinnt
    }
class-loses = { $both ->
        [yes] Verliert bei beiden
       *[no] Verliert
    }
class-only = Gewinnt nur bei „{ $rule }“
fair-topic = { $topic ->
       *[category] Kategorie
        [district] Bezirk
    }
fair-topic-title = { $topic }: Unterstützung und { $of ->
        [seats] Sitze
       *[money] Ausgaben
    }
fair-topic-about = Jeder Balken ist ein Teil des Ganzen. Je näher der Balken einer Auszählung an dem der Unterstützung liegt, desto proportionaler ist sie.
fair-support = Unterstützung
fair-unnamed = Ohne Angabe
fair-map-title = Die Projekte nach Ort
fair-map-about = Norden ist oben.{ $missing ->
        [0] {""}
        [one] {" "}Für 1 Projekt nennt die Datei keinen brauchbaren Ort.
       *[other] {" "}Für { $missing } Projekte nennt die Datei keinen brauchbaren Ort.
    }
fair-map-place = Breitengrad, Längengrad
fair-map-scale = { $distance } km
fair-attribute = { $attribute ->
       *[age] Alter
        [sex] Geschlecht
        [neighborhood] Viertel
        [district] Bezirk
    }
fair-women = Frauen
fair-men = Männer
fair-group-nothing = { $attribute }: Personen, die leer ausgehen
fair-group-winners = { $attribute }: Gewinner pro Person
fair-hidden = { $groups ->
        [one] 1 Gruppe hat weniger als { $least } Personen und wird nicht gezeigt.
       *[other] { $groups } Gruppen haben weniger als { $least } Personen und werden nicht gezeigt.
    }
figure-table = Als Tabelle zeigen
figure-save = Als SVG speichern

## The report

record-heading = Bericht zur Auszählung
record-date = Bericht erstellt am { $date }.
record-print = Drucken oder als PDF speichern
record-result = Das Ergebnis
record-rules = Die Regeln
record-equal-shares = Die Methode der gleichen Anteile gibt jeder Person ein Konto mit einem gleich großen Teil { $of ->
        [seats] der Sitze
       *[money] des Budgets
    }. In jeder Runde wird ein Gewinner aus den Konten seiner Unterstützer bezahlt. { $kind ->
       *[approval] Alle zahlen gleich viel. Wer zu wenig hat, zahlt, was noch da ist.
        [score] Alle zahlen im Verhältnis der Punkte, die sie vergeben haben. Wer zu wenig hat, zahlt, was noch da ist.
        [ranked] Zuerst zählen die Erstwünsche, dann die Zweitwünsche und so weiter. Wer den Gewinner am höchsten eingestuft hat, zahlt zuerst.
    } Die Runden enden, wenn nichts mehr bezahlt werden kann.
record-option = { $option }: { $about }
record-minimum = Zum Gewinnen ist eine Summe von mindestens { $votes } nötig.
record-ties = Vorrang bei Gleichstand: { $steps }.
record-rounds = Die Runden
record-id = Kennung
record-so-far = Summe bisher
record-ties-heading = Gleichstände
record-no-ties = In keiner Runde gab es einen Gleichstand.
record-check = Die Prüfung
record-input = Die Daten und wie man die Auszählung wiederholt
record-file = Datei
record-digest = SHA-256
record-command = Befehl
record-exported = Keine einzelne Datei enthält diese Wahl in ihrem jetzigen Stand. Grundlage ist daher die Datei, die diese Seite erstellt. Bewahren Sie sie mit dem Bericht auf.
record-save-input = Wahldatei speichern
record-version = Ausgezählt mit Common Purse { $version }, in exakten Brüchen. Beträge sind nur für die Anzeige gerundet.

## A city's own site

results-tabs = Zum Ergebnis
results-ask = Tippen Sie auf einen Namen, um den Grund für Sieg oder Niederlage zu sehen.
fair-missing = { $chart ->
       *[category] Die Datei teilt die Projekte nicht in Kategorien ein.
        [area] Die Datei teilt die Projekte nicht nach Gebieten ein.
        [map] Die Datei hat keine Koordinaten für eine Karte.
        [age] Die Datei nennt das Alter der Wählenden nicht.
        [sex] Die Datei nennt das Geschlecht der Wählenden nicht.
        [home] Die Datei sagt nicht, wo die Wählenden wohnen.
    }
fair-all-hidden = { $attribute }: Jede Gruppe hat weniger als { $least } Personen, deshalb wird keine gezeigt.
receipt-raised = { $would ->
        [yes] Ihr gleicher Anteil hätte { $base } betragen, und Sie hätten bis zu { $share } ausgeben können.
       *[no] Ihr gleicher Anteil betrug { $base }, und Sie konnten bis zu { $share } ausgeben.
    }
receipt-partial = Diese Beträge gelten nur für die hier eingetragene Auswahl.
