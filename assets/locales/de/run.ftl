## The list of votes

class-unreadable = Die hier gespeicherte Klassenwahl wurde nicht verändert. { $cause }
run-about = Verteilen Sie in Schule oder Verein gemeinsam ein Budget, von den Ideen bis zum Plakat. Ohne Anmeldung und ohne Server.
run-start = Abstimmung anlegen
run-start-lesson = Klassenabstimmung in fünf Minuten
run-kept = Auf diesem Gerät
run-all = Ihre Abstimmungen
run-untitled = Unsere Abstimmung
run-setting-up = In Vorbereitung
run-have-file = Ich habe schon eine Datei
run-open = Gespeicherte Abstimmung oder Stationsdatei öffnen
run-have-ballots = Anderswo gesammelte Stimmen auszählen
run-secrecy-heading = Wer was sehen kann
run-secrecy = Wer ein Ticket, einen persönlichen Link oder einen Code hat, kann diesen Stimmzettel nachschlagen. Die Wahlleitung hat sie alle und könnte Stimmzettel zuordnen, wenn sie notiert, wer was bekam. Urnen der Stationen und Antworten von zu Hause sind versiegelt. Nach dem Ende enthält der Link zu den Belegen alle Stimmzettel, ohne Namen. Für rechtlich bindende öffentliche Wahlen ist das nicht gedacht.
run-missing = Diese Abstimmung ist nicht auf diesem Gerät. Speichern Sie sie auf dem anderen Gerät als Datei und öffnen Sie die Datei hier.
run-save = Abstimmung als Datei speichern
run-second-copy = Auf diesem Gerät liegt eine andere Fassung dieser Abstimmung, die unverändert bleibt. Sie sehen die Fassung der Datei. Beide stehen unter „Ihre Abstimmungen“.
run-joined = { $is_changed ->
        [yes] Die Abstimmung war schon auf diesem Gerät. Sie enthält jetzt die Tickets, Stimmzettel und Korrekturen beider Kopien.
       *[no] Die Abstimmung ist schon auf diesem Gerät, und die Datei hat keine neuen Tickets oder Stimmzettel.
    }
run-save-about = Die Datei ist Ihre Sicherung und bringt die Abstimmung auf ein anderes Gerät. Sie enthält alle Tickets und Stimmzettel, geben Sie sie also nicht weiter.
run-again = Neue Abstimmung mit diesen Ideen
run-delete = Diese Abstimmung löschen
run-delete-sure = Tickets und Stimmzettel sind dann weg. Ohne gespeicherte Datei lässt sich keine Urne und keine Antwort dieser Abstimmung mehr lesen.
run-unsaved = { $is_full ->
        [yes] Der Speicher dieses Browsers ist voll.
       *[no] Dieser Browser lässt die Seite nichts speichern.
    } Die letzten Stimmzettel und Änderungen sind nicht gespeichert und gingen beim Schließen oder Neuladen verloren.
run-fixed = Es kann schon abgestimmt worden sein, darum bleiben Namen, Kosten und Regel, wie sie sind.
run-fixes = Danach lassen sich Namen, Kosten und Regel nicht mehr ändern.
run-closed = Diese Abstimmung ist beendet. Öffnen Sie sie zuerst wieder.
run-closed-here = Dieses Gerät ist gerade nicht in Betrieb
run-nothing-to-count = Noch zählt kein Stimmzettel.
steps-label = Schritte der Abstimmung
step-rule = Regel
step-tickets = Tickets
step-ballots = Stimmen
step-result = Ergebnis
copy = Kopieren
file-vote = Abstimmung
file-station = Station
file-box = Urne
file-links = Links

## Ideas and the rule

ready-title = { $set ->
       *[trip] Unsere Klassenfahrt
        [yard] Der Schulhof
        [council] Der Schülerrat
    }
ready-trip =
    Kletterpark
    Bootstour
    Kino
    Pizzaessen
    Bowling
    Museum
    Lagerfeuer
    Eis
ready-yard =
    Fußballtore
    Kletterwand
    Schattenplätze
    Tischtennis
    Fahrraddach
    Hochbeete
    Trinkbrunnen
    Wandbild
class-heading = Unsere Klasse stimmt ab
class-for-teachers = Für Lehrkräfte
plan-ready = Mit einer Vorlage beginnen
plan-own = Oder selbst schreiben
plan-replace-sure = „{ $set }“ würde Ihre Eingaben ersetzen.
plan-replace = Ersetzen
plan-keep = Meine behalten
plan-ideas-heading = { $of ->
        [seats] Kandidaten
       *[money] Ideen
    }
plan-name = Name
plan-add = Neue Zeile
plan-remove = Zeile { $letter } entfernen
plan-most = Höchstzahl an Wünschen pro Stimmzettel
plan-any = beliebig
plan-begin = Abstimmung starten
plan-voids-codes = Wenn Sie etwas ändern, gelten die Codes nicht mehr, die Handys schon zeigen.
plan-too-long = Das sind { $found } Zeichen, erlaubt sind { $limit }.
plan-no-name = Zeile { $letter } hat Kosten, aber keinen Namen.
plan-name-twice = „{ $name }“ kommt zweimal vor.
plan-too-dear = „{ $name }“ kostet mehr als das ganze Budget und könnte nie gewinnen.
plan-ideas = Eine Abstimmung braucht 2 bis { $limit } { $of ->
        [seats] Kandidaten.
       *[money] Ideen.
    }
class-change = Ideen oder Regel ändern
plan-heading = Worüber wird abgestimmt?
plan-voters = Etwa wie viele stimmen ab
plan-paste = Sie können Zeilen aus einer Tabelle einfügen.
plan-more = Weitere Einstellungen
plan-tickets = Zum Abstimmen braucht man ein Ticket
plan-next = Weiter zur Regel
idea-details = Bild und Beschreibung
idea-needs = Braucht etwa { $voters } { $voters ->
        [one] Stimme
       *[other] Stimmen
    }
idea-description = Beschreibung
idea-proposer = Vorgeschlagen von
idea-by = Vorgeschlagen von { $proposer }
idea-picture = Bild wählen
idea-no-picture = Bild entfernen
picture-unreadable = Dieses Bild kann der Browser nicht öffnen. Speichern Sie es als JPEG oder PNG.
agree-ask = Die Regel vereinbaren
agree-about = Lesen Sie das mit Ihrer Gruppe. Ab der ersten Stimme steht es fest.
agree-heading = So wird ausgezählt
agree-choice = { $choice ->
       *[as-recommended] Gleiche Anteile, wie empfohlen
        [taught] Gleiche Anteile, wie in der Lektion
        [most-votes] Mehrheit gewinnt
    }
agree-raise = Bleibt genug für einen weiteren Gewinner, steigen alle Anteile gleich, und es wird neu gezählt. { $of ->
        [seats] Es gibt nie mehr Gewinner als Sitze
       *[money] Die Gewinner kosten nie mehr als das Budget
    }.
agree-fill = { $of ->
        [seats] Ein noch freier Sitz geht an die Person mit den meisten Stimmen.
       *[money] Übriges Geld geht an Ideen, für die es reicht, { $per_cost ->
            [yes] zuerst an die mit den meisten Stimmen im Verhältnis zu den Kosten.
           *[no] zuerst an die mit den meisten Stimmen.
        }
    }
agree-ranks = Wo Stimmen addiert werden, zählt ein höherer Platz auf dem Stimmzettel mehr.
agree-points = Wo Stimmen addiert werden, zählt jeder Punkt als eine Stimme.
agree-minimum = Was niemand gewählt hat, kann nicht gewinnen.
agree-tickets = Jedes Ticket ist eine Stimme. Wird es noch einmal mit derselben Auswahl benutzt, zählt es einmal. Bei verschiedener Auswahl zählt keiner seiner Stimmzettel.
agree-open = Einverstanden: Abstimmung eröffnen
agree-print = Regel und Ideen drucken
agree-back = Zurück zu den Ideen
unspent-label = Übriges Geld
unspent-name = { $unspent ->
       *[kept] Bleibt für die nächste Abstimmung
        [returned] Geht in die allgemeine Kasse zurück
    }
unspent-fate = Nicht ausgegebenes Geld { $unspent ->
       *[kept] bleibt für die nächste Abstimmung
        [returned] geht in die allgemeine Kasse zurück
    }.
unspent-amount = Übrig: { $left }.
unspent-none = Das ganze Budget ist ausgegeben.

## Tickets

tickets-heading = Ein Ticket pro Person
tickets-about = Ein Ticket gilt einmal und findet später den Beleg. Legen Sie die Tickets gruppenweise an, etwa Klasse für Klasse.
tickets-group = Gruppe, etwa eine Klasse
tickets-count = Anzahl
tickets-make = Tickets anlegen
tickets-slips = Tickets drucken
tickets-ballots = Stimmzettel drucken
tickets-links = Persönliche Links speichern
tickets-shuffle = Gedruckte Tickets sind für die Wahl am Bildschirm. Geben Sie jedes Ticket nur in einer Form aus, und mischen Sie vorher, damit niemand weiß, wer welches hat.
tickets-next = Weiter: Stimmen sammeln
tickets-first = Noch kann niemand abstimmen. Legen Sie zuerst die Tickets an.
tickets-too-many = Eine Abstimmung kann insgesamt { $limit } Tickets haben.
slip-about = Dein Ticket zum Abstimmen. Zeig es niemandem und heb es auf: Damit findest du später deinen Beleg.
ticket-type = Gib dein Ticket ein
ticket-go = Zum Stimmzettel
ticket-length = Ein Ticket hat { $length } Buchstaben und Ziffern, hier sind es { $found }.
ticket-slip = Das ist kein Ticket für diese Abstimmung. Ist ein Tippfehler drin?
ticket-unknown = Ein solches Ticket wurde für diese Abstimmung nicht angelegt.
ticket-used = Dieses Ticket wurde schon benutzt.
ticket-cancelled = Dieses Ticket wurde gesperrt und hat keine Stimme.
ticket-unnumbered = Stimmzettel ohne Nummer
ticket-cancel-heading = Ticket oder Stimmzettel sperren
ticket-cancel-about = Kein Stimmzettel mit gesperrtem Ticket zählt, wo immer er abgegeben wird. Eine Station weiß davon nichts und nimmt ihn trotzdem an.
ticket-cancel-which = Nummer, Ticket oder Code
ticket-cancel = Sperren
ticket-is-cancelled = { $ticket } ist gesperrt.{ $was_used ->
        [yes] {" "}Es wurde benutzt, und der Stimmzettel zählt nicht.
       *[no] {""}
    }
ticket-restore = Wieder freigeben
ticket-twice-heading = Doppelt benutzte Tickets
ticket-twice = { $ticket }: { $is_counted ->
        [yes] Die Auswahl ist dieselbe, also zählt es einmal.
       *[no] Die Auswahl ist verschieden, also zählt keiner der Stimmzettel.
    }
ticket-clashes = { $ticket } hat noch einen Stimmzettel mit anderer Auswahl, also zählt keiner.
ticket-replace = Sperren und neues Ticket anlegen

## Collecting

class-ways = Wege zum Abstimmen
class-way = { $way ->
       *[device] Dieses Gerät
        [phones] Handys
        [paper] Papier
        [stations] Wahlstationen
        [home] Von zu Hause
    }
class-way-about = { $way ->
       *[device] Hier wird reihum abgestimmt. Niemand sieht einen früheren Stimmzettel.
        [phones] Die Klasse scannt einen QR-Code. Jedes Handy zeigt einen kurzen Code, den Sie tippen, einfügen oder scannen.
        [paper] Drucken Sie die Stimmzettel. Die Kamera liest sie, oder Sie tippen sie ein.
        [stations] Jeder Laptop nimmt Stimmen an, auch offline. Seine Urne fügen Sie danach hinzu.
        [home] Verschicken Sie persönliche Links und fügen Sie die Antworten aus Mail oder Chat ein.
    }
class-mix = Nutzen Sie einen Weg oder mehrere. Ein Ergebnis gibt es erst, wenn Sie die Abstimmung beenden.
class-count = { $count ->
        [0] Noch keine Stimmzettel
        [one] Bisher 1 Stimmzettel
       *[other] Bisher { $count } Stimmzettel
    }
class-overview = Zur Übersicht
phones-scan = Scannen und abstimmen
phones-qr = QR-Code mit der Adresse des Stimmzettels
phones-link = Stimmzettel öffnen
phones-too-long = Das ist zu lang für einen QR-Code. Verschicken Sie den Link.
phones-local = Diese Adresse geht nur auf diesem Computer. Andere Geräte brauchen die veröffentlichte Seite.
phones-take = Codes erfassen
phones-codes = Codes eintippen oder einfügen
phones-add = Erfassen
phones-camera = Mit Kamera scannen
phones-camera-stop = Kamera stoppen
phones-camera-view = Kamerabild
phones-camera-failed = Die Kamera ließ sich nicht starten. Erlauben Sie sie im Browser oder nehmen Sie einen anderen Weg.
phones-take-back = Wieder entfernen
turnout-heading = Beteiligung
turnout-group = Gruppe
turnout-no-group = Ohne Gruppe
turnout-of = { $voted } von { $tickets }
close = Abstimmung beenden
close-sure = Sind alle Urnen, Zettel und Antworten erfasst? Es zählt nur, was jetzt da ist.
close-surely = Ja, beenden
close-not-yet = Noch nicht
intake-new = { $count ->
        [one] 1 neuer Stimmzettel ist erfasst.
       *[other] { $count } neue Stimmzettel sind erfasst.
    }
intake-known = { $count ->
        [one] 1 war schon erfasst.
       *[other] { $count } waren schon erfasst.
    }
intake-line = Zeile { $line }: { $cause }
intake-after = Nach „{ $before }“: { $cause }
intake-file = { $name }: { $cause }
intake-more = Und { $count } weitere wurden abgelehnt.
intake-none = Hier ist kein Stimmzettel. Eine Urne ist eine Datei mit der Endung .purse, eine Antwort ein langes Wort, das mit PURSE beginnt.
ballot-unfit = Diese Kreuze passen nicht zum Stimmzettel dieser Abstimmung.
secret-show = Eingabe anzeigen
camera-blurred = Das Bild ist hier unscharf, damit andere nichts lesen können. Die Kamera sieht es scharf.

## The ballot

vote-how = { $kind ->
       *[approval] Kreuze alles an, was dir gefällt.
        [score] Gib jeweils 0 bis 5 Punkte.
        [ranked] Kreuze der Reihe nach an, deinen Favoriten zuerst.
    }
vote-how-paper = { $kind ->
       *[approval] Kreuze das Kästchen bei allem an, was dir gefällt.
        [score] Kreuze pro Zeile ein Kästchen für 1 bis 5 Punkte an, oder keines für 0.
        [ranked] Kreuze Spalte 1 bei deinem Favoriten an, Spalte 2 beim nächsten und so weiter.
    }
vote-most = Wähle höchstens { $most }.
vote-budget = { $of ->
        [seats] Wir besetzen { $budget }.
       *[money] Wir können { $budget } ausgeben.
    }
vote-nickname = Spitzname, wenn du magst. Die Klasse sieht ihn neben deinen Wünschen.
vote-cast = Stimme abgeben
vote-cast-blank = Leer abgeben
vote-thanks = Dein Stimmzettel ist erfasst
vote-next = Nächste Person
vote-show-code = Meinen Code zeigen
vote-blank-sure = Du hast nichts gewählt. Wähle etwas, oder drück noch einmal für einen leeren Stimmzettel.
ballot-too-many = { $chosen ->
        [one] Das ist 1 Wunsch.
       *[other] Das sind { $chosen } Wünsche.
    } Ein Stimmzettel darf aber nur { $most } haben.
nickname-taken = Jemand heißt schon „{ $nickname }“. Wähle einen anderen Spitznamen.
code-heading = Zeig das deiner Lehrkraft
code-qr = QR-Code deines Stimmzettels
code-about = Deine Stimme zählt erst, wenn deine Lehrkraft diesen Code erfasst hat. Zeig ihn sonst niemandem.
code-shared-phone = Teilst du dieses Gerät?
code-another = Nächste Person stimmt ab
code-length = Ein Code für diese Abstimmung hat { $length } Zeichen, dieser hat aber { $found }.
code-slip = Dieser Code enthält einen Tippfehler. Bitte mit dem Handy vergleichen.
code-other-vote = Dieser Code gehört zu einer anderen Abstimmung.
vote-several = Wähle mehrere, damit deine Stimme auch zählt, wenn dein Favorit verliert.
vote-keep-ticket = { $has_tickets ->
        [yes] Heb dein Ticket auf. Damit findest du später deinen Beleg.
       *[no] Deinen Beleg findest du später mit deinem Code, oder indem du deine Auswahl noch einmal ankreuzt.
    }
vote-leave = Ohne Stimmabgabe verlassen
code-keep = Das ist mein Handy: Code einen Tag für meinen Beleg behalten
code-hand-in-first = Gib zuerst deinen Stimmzettel ab. Dieses Gerät vergisst ihn.
reply-heading = Noch ein Schritt: abschicken
reply-about = Deine Stimme zählt erst, wenn die Wahlleitung diese Antwort hat. Schick sie an die Person, von der du den Link hast, außer du hast schon abgestimmt: Zwei verschiedene Stimmzettel heben sich auf.
reply-send = Meinen Stimmzettel senden
reply-mail = Per E-Mail senden
reply-subject = Mein Stimmzettel: { $title }
reply-label = Dein versiegelter Stimmzettel
reply-sealed = Er ist versiegelt: Nur das Gerät der Wahlleitung kann ihn lesen, auch im Gruppenchat. Deinen Link und dein Ticket behältst du für dich.
reply-show = Der Kamera der Wahlleitung zeigen
reply-damaged = Dieser versiegelte Stimmzettel wurde abgeschnitten oder verändert. Lassen Sie ihn noch einmal schicken.
reply-other-vote = Dieser versiegelte Stimmzettel gehört zu einer anderen Abstimmung.

## Polling stations

stations-too = Weitere Laptops als Wahlstationen nutzen
stations-set-up = Einrichten
stations-about = Eine Station zeigt nur den Stimmzettel und lässt sich nur mit Ihrer PIN verlassen. Ihre Stimmzettel kann sie selbst nicht lesen.
stations-make = Link für Stationen erstellen
stations-link = Link für Stationen
stations-link-about = Öffnen Sie diesen Link auf jedem Laptop. Er enthält keine Bilder.
stations-file = Datei für Stationen speichern
stations-file-about = Die Datei enthält auch die Bilder. Rufen Sie auf jedem Laptop { $site } auf und öffnen Sie dort die Datei.
stations-boxes = Urnen hinzufügen
stations-boxes-about = Entsperren Sie eine Station, um ihre Urne zu bekommen. Reihenfolge und Wiederholung sind egal: Kein Stimmzettel zählt doppelt.
stations-add = Urnendatei hinzufügen
station-heading = Wahlstation
station-begin = Hier abstimmen lassen
station-holds = In der Urne dieser Station: { $count } Stimmzettel.
station-offline = { $is_ready ->
        [yes] Dieser Laptop kann jetzt offline arbeiten.
       *[no] Dieser Laptop kann noch nicht offline arbeiten. Bleiben Sie online, bis sich diese Zeile ändert.
    }
station-delete = Diese Station entfernen
station-delete-sure = Ihre Urne ist dann weg. Stellen Sie sicher, dass die Wahlleitung sie hinzugefügt hat.
box-about = Sie zählen erst, wenn die Wahlleitung die Urne hinzugefügt hat.
box-save = Urne als Datei speichern
box-show = Urne einer Kamera zeigen
box-qr = QR-Code eines Teils der Urne
box-part = Teil { $part } von { $parts }. Halten Sie das vor die Kamera der Wahlleitung, bis sie alle Teile hat.
box-partly = Erst { $read } von { $parts } Teilen dieser Urne gelesen. Halten Sie sie weiter vor die Kamera.
box-whole = Die ganze Urne ist gelesen.
box-no-vote = Diese Datei enthält keine Stimmzettel einer Abstimmung auf diesem Gerät. Eine Urne gehört auf das Gerät der Wahlleitung.
pin-cannot-lock = Dieser Browser kann die Sperre nicht speichern, ein Neuladen würde sie aufheben. Nehmen Sie einen anderen Browser oder ein anderes Gerät.
box-which-copy = Auf diesem Gerät gibt es mehrere Fassungen dieser Abstimmung. Öffnen Sie die richtige und fügen Sie die Urne dort hinzu.
pin-label = PIN der Wahlleitung
pin-choose = PIN mit mindestens 4 Ziffern wählen
pin-short = Eine PIN hat nur Ziffern, und zwar mindestens { $digits }.
pin-wrong = Das ist nicht die PIN.
pin-wait = Warten Sie ein paar Sekunden und versuchen Sie es dann noch einmal.
pin-show = PIN anzeigen
pin-lock-heading = Zuerst dieses Gerät sperren
pin-lock-about = Common Purse zeigt auf diesem Gerät dann nur die Seite für Abstimmende, bis die PIN wieder eingegeben wird.
pin-lock = Sperren und starten
pin-leave = Für die Wahlleitung
pin-unlock = Entsperren
pin-forgotten = Ich habe die PIN vergessen
pin-forgotten-wait = Jemand möchte dieses Gerät ohne PIN entsperren. Es entsperrt sich, wenn dieser Hinweis { $minutes } Minuten stehen bleibt.
pin-stay = Gesperrt bleiben

## From home

home-links = Persönliche Links verschicken
home-links-about = Jeder Link enthält ein Ticket. Schicken Sie ihn an eine Person, nie an eine Gruppe.
home-copy = Link kopieren
home-copied = { $ticket } ist kopiert. Fügen Sie ihn in eine Nachricht ein und kopieren Sie dann den nächsten.
home-message = Hier ist dein eigener Link zur Abstimmung „{ $title }“. Stimm nur einmal ab und gib ihn nicht weiter. Mit deinem Ticket { $ticket } findest du später deinen Beleg.
home-table = Alle als Tabelle speichern
home-replies = Antworten erfassen
home-paste = Beliebig viel Mail oder Chat hier einfügen
home-read = Stimmzettel suchen
home-files = Gespeicherte Mail oder Chat hinzufügen
links-number = Nummer des Tickets
links-ticket = Ticket
links-link = Persönlicher Link
forms-heading = Google Formulare oder Microsoft Forms nutzen
forms-about = Tickets sind auch dann nötig. Die Stimmzettel sind nicht versiegelt: Wem das Formular gehört, kann sie lesen, und die Firma auch.
forms-show = Texte zum Einfügen zeigen
forms-first = Erste Frage: Kurzantwort, Pflichtfeld
forms-second = Zweite Frage: { $kind ->
       *[approval] Kästchen oder Auswahl mit mehreren Antworten
        [score] Raster oder Likert-Skala mit den Spalten 0 bis 5
        [ranked] Rangfolge oder Raster mit den Spalten 1, 2, 3 und so weiter
    }
forms-how = { $kind ->
       *[approval] Kreuze alles an, was dir gefällt.
        [score] Gib jeweils 0 bis 5 Punkte.
        [ranked] Bring sie in eine Reihenfolge, deinen Favoriten zuerst.
    }
forms-options = Ihre Optionen oder Zeilen. Die Buchstaben in Klammern müssen bleiben.
forms-back = Öffnen Sie danach die Antworten als Tabelle, kopieren Sie das ganze Blatt und fügen Sie es oben wie jede Antwort ein.
forms-no-ticket = In dieser Zeile steht kein Ticket dieser Abstimmung. Vielleicht ist es vertippt.
forms-no-choices = Für diese Zeile wurde keine Auswahl gefunden. Kopieren Sie das ganze Blatt mit der ersten Zeile.
forms-cell = „{ $text }“ ist keine Zahl von 0 bis { $most }.

## Paper

paper-print = Stimmzettel drucken
paper-keep = So lassen
paper-in = Oder eintippen
paper-type = Stimmzettel eintippen, dann Enter drücken
paper-how = { $kind ->
       *[approval] Tippen Sie die Nummer und die angekreuzten Buchstaben ein, etwa „7 AB“.
        [score] Tippen Sie die Nummer ein, dann jeden Buchstaben mit seinen Punkten, etwa „7 A5 B2“.
        [ranked] Tippen Sie die Nummer und die Buchstaben der Reihe nach ein, den Favoriten zuerst, etwa „7 BA“.
    } Ein Strich steht für einen leeren Stimmzettel.
paper-empty = Tippen Sie auch die Buchstaben ein, oder einen Strich für einen leeren Stimmzettel.
paper-letter = „{ $letter }“ gibt es nicht. Die Buchstaben gehen von A bis { $last }.
paper-letter-twice = { $letter } kommt zweimal vor.
paper-points = Für { $letter } fehlen die Punkte, von 0 bis { $most }.
paper-make = Stimmzettel anlegen
paper-page = Seite { $page } von { $pages }
paper-read = Einlesen
paper-read-about = Halten Sie einen Zettel nach dem anderen hoch, oder ziehen Sie Fotos oder Scans hierher. Alle vier Ringe müssen im Bild sein. Kein Bild verlässt dieses Gerät.
paper-photos = Fotos oder Scans wählen
paper-progress = Geprüfte Bilder: { $done } von { $all }
paper-apart = Setzen Sie Leerzeichen zwischen die Ideen.
paper-no-number = Tippen Sie zuerst die Nummer des Stimmzettels.
paper-taken = { $ticket } ist erfasst, mit { $chosen ->
        [one] 1 Kreuz
       *[other] { $chosen } Kreuzen
    }.
print-staple = Jeder Stimmzettel hat { $pages } Seiten. Heften Sie vor dem Mischen die Seiten mit derselben Nummer zusammen.
paper-both = Der erste: { $first }. Dieser: { $second }.
paper-show-both = Kreuze beider zeigen
paper-show-whole = Ganze Seite zeigen
paper-mistake = Um ein Kreuz zurückzunehmen, streich Kästchen und Namen mit einer Linie durch.
paper-pdf-unread = Einige oder alle Seiten dieser PDF-Datei ließen sich nicht öffnen. Scannen Sie noch einmal in Farbe, in Graustufen oder als JPEG.
paper-pdf-page = { $name }, Seite { $page }
paper-dealt-with = Das ist erledigt
paper-known = { $ticket } war schon erfasst.
paper-page-taken = { $ticket }: Seite { $page } ist gelesen.
paper-unfinished = { $ticket } ist noch nicht erfasst. Lesen Sie ihn ganz ein oder tippen Sie ihn.
paper-unsettled = { $ticket } ist erfasst, aber beim erneuten Lesen blieb eine Frage offen. Lesen Sie ihn ganz ein oder tippen Sie ihn.
paper-pages-blank = Auf keiner Seite wurde ein Kreuz gefunden. Sehen Sie ihn an und tippen Sie ihn ein.
paper-pages-ranks = Die Plätze laufen nicht 1, 2, 3. Sehen Sie ihn an und tippen Sie ihn ein.
paper-unread = { $is_all ->
        [yes] Hier ließ sich kein Stimmzettel dieser Abstimmung lesen.
       *[no] Ein Stimmzettel in diesem Bild ließ sich nicht lesen.
    } Nehmen Sie ihn flach, groß und mit allen vier Ringen auf. Oder tippen Sie ihn ein.
paper-other-vote = Dieser Stimmzettel wurde für eine andere Abstimmung gedruckt.
paper-which-vote = Um Stimmzettel einzulesen, gehen Sie zuerst zu ihrer laufenden Abstimmung.
paper-waiting = { $count ->
        [one] 1 Zettel braucht Sie.
       *[other] { $count } Zettel brauchen Sie.
    }
paper-look = Bitte ansehen: { $ticket }
paper-doubt = { $doubt ->
       *[unclear] Was war hier gemeint?
        [blank] Es wurde kein Kreuz gefunden. Ist der Zettel nicht leer, lassen Sie ihn aus und tippen Sie ihn ein.
        [too-many] Es scheint mehr angekreuzt zu sein als erlaubt. Welche Kreuze sind echt?
        [ranks] Die Plätze scheinen nicht 1, 2, 3 zu laufen. Was war gemeint?
    }
paper-picture = Dieser Teil des Stimmzettels
paper-is-marked = { $is_marked ->
        [yes] Gewählt
       *[no] Nicht gewählt
    }
paper-take = So erfassen
paper-leave-out = Auslassen
paper-differs = Ein Zettel mit dieser Nummer ist schon erfasst, mit anderen Kreuzen.
paper-replace = Durch diesen ersetzen
paper-keep-first = Den ersten behalten
print-about = { $what ->
       *[slips] Drucken, zerschneiden und mischen Sie die Tickets.
        [ballots] Drucken Sie einseitig, schneiden Sie die Zettel auseinander und mischen Sie sie.
        [receipts] Drucken und zerschneiden Sie die Belege. Falten Sie jeden an der gepunkteten Linie mit der Schrift nach innen, sodass nur die Nummer zu sehen ist.
    }
print-secret = Die echten erscheinen nur im Druck. Drucken Sie also nicht, während andere Ihren Bildschirm sehen.

## The result

reveal-receipts = Beleg finden
reveal-reopen = Weiter abstimmen
reveal-scan = Scannen für den eigenen Beleg
reveal-qr = QR-Code mit der Adresse des Ergebnisses
reveal-link = Belege öffnen
own-recall = Ich habe es nicht mehr
closed-count = Beendet, mit { $count ->
        [one] 1 Stimmzettel
       *[other] { $count } Stimmzetteln
    }
assembly-only-here = nur nach Mehrheit
closed-left-out = { $count ->
        [one] 1 Zettel wurde gesehen, aber nie erfasst, und zählt nicht.
       *[other] { $count } Zettel wurden gesehen, aber nie erfasst, und zählen nicht.
    }
closed-about = Das Ergebnis ist noch verborgen. Die Bekanntgabe zeigt die Gewinner nacheinander.
closed-peek = Ergebnis jetzt zeigen, um das Plakat zu drucken
closed-back = Zurück zum Ergebnis
closed-stage = Alle Konten Runde für Runde ansehen
closed-results = Auszählung prüfen und exportieren
reopen-about = Das ist für Stimmen, die rechtzeitig abgegeben, aber nicht erfasst wurden. Die Gewinner können sich ändern, und Plakat und Beleg-Link müssen neu erstellt werden.
reopen-surely = Abstimmung wieder öffnen
assembly-start = Bekanntgabe starten
assembly-contrast-first = Zuerst zeigen, was die Mehrheit ergäbe
assembly-winner = Gewinner { $number }
assembly-spent = Bisher vergeben: { $spent } von { $budget }
assembly-purses = Gold zeigt, was jede Person noch ausgeben kann.
assembly-compare = Mit der Mehrheit vergleichen
assembly-leave = Bekanntgabe verlassen
assembly-not-result = Nur ein Vergleich
assembly-most-votes = { $differs ->
        [yes] Nach Mehrheit würden diese gewinnen
       *[no] Nach Mehrheit wären die Gewinner dieselben
    }
announce-raised = Vieles Gewählte wird verlieren, sodass manche Anteile ungenutzt blieben. Darum dürfen alle bis zu { $share } einsetzen statt { $base }.
announce-price = { $payers ->
        [one] Ein Unterstützer zahlt { $price }.
       *[other] { $payers } Unterstützer zahlen je { $price }{ $even ->
            [yes] .
           *[no] {" "}oder alles, was sie noch haben.
        }
    }
announce-shares = Unterstützer, die dafür aus ihrem Anteil zahlen: { $payers } von { $supporters }.
announce-leftover = { $of ->
        [seats] Dieser Sitz war übrig, darum zahlt niemand aus seinem Anteil.
       *[money] Das wird aus dem übrigen Geld bezahlt, nicht aus den Anteilen.
    }
announce-short = { $had_paid ->
        [yes] Die Unterstützer hatten für andere Gewinner gezahlt und nur noch { $held } der nötigen { $cost }
       *[no] Zu wenige haben es gewählt: Ihre Anteile ergaben { $held } der nötigen { $cost }
    }
groups-with-others = { $group } und die kleinen Gruppen
announce-filled = { $of ->
        [seats] Die Anteile reichten für keinen Sitz mehr, darum ging der Rest nach Stimmen an
       *[money] Als die Anteile für nichts mehr reichten, ging der Rest an das, was noch passte, { $per_cost ->
            [yes] nach Stimmen im Verhältnis zu den Kosten
           *[no] nach Stimmen
        }:
    } { $winners }.
announce-was-raised = Damit weniger ungenutzt bleibt, wurde jeder Anteil von { $base } auf { $share } erhöht.
announce-no-room = Nach den Gewinnern davor blieben nur { $left } der nötigen { $cost }
announce-no-votes = Keine Stimmen
announce-short-of-power = { $had_paid ->
        [yes] Die Unterstützer hatten ihre Stimmkraft für andere Gewinner eingesetzt
       *[no] Zu wenige Unterstützer für einen Sitz
    }
announce-reach = { $would ->
        [yes] { $served } von { $voters } Personen bekämen etwas, das sie gewählt haben.
       *[no] { $served } von { $voters } Personen haben etwas bekommen, das sie gewählt haben.
    }
groups-heading = Was jede Gruppe bekam
groups-voters = Anteil der Stimmen
groups-money = { $of ->
        [seats] Anteil der Sitze
       *[money] Anteil der Ausgaben
    }
groups-about = Jeder Gewinner wird gleichmäßig auf alle verteilt, die ihn gewählt haben. Eine Gruppe mit weniger als { $least } Stimmzetteln erscheint nie für sich.
print-poster = Das Plakat
print-letter = Der Brief
letter-dear = Liebe alle,
letter-voted = danke fürs Mitmachen. { $voters } von uns haben abgestimmt, wie wir { $budget } { $of ->
        [seats] besetzen
       *[money] ausgeben
    }, nach einer vorher vereinbarten Regel.
letter-rule = { $has_shares ->
        [yes] Alle hatten den gleichen Anteil { $of ->
            [seats] an der Stimmkraft
           *[money] am Geld
        } für ihre eigene Auswahl. Wer für einen Gewinner gezahlt hatte, hatte für den nächsten weniger übrig.
       *[no] Es gewann, was die meisten Stimmen hatte, solange { $of ->
            [seats] die Sitze reichten
           *[money] das Geld reichte
        }.
    }
letter-end = Wer abgestimmt hat, kann den eigenen Beleg bekommen. Er zeigt, was aus jeder gewählten Idee geworden ist.
receipts-heading = Die Belege
receipts-here = Auf diesem Gerät
receipts-print = Auf Papier
receipts-print-about = Auf jedem Beleg steht außen die Nummer des Tickets. Geben Sie ihn nur der Person, die dieses Ticket zeigt.
receipt-winners = Die Gewinner: { $winners }.
receipt-no-ticket = Das ist kein Ticket und kein Code dieser Abstimmung. Ist ein Tippfehler drin? Die kurze Nummer des Tickets genügt nicht.
receipt-no-ballot = Mit diesem Ticket oder Code wurde kein Stimmzettel erfasst, also auch keiner gezählt.
receipt-contradicted = Dieses Ticket wurde mehrmals mit verschiedener Auswahl benutzt. Keiner seiner Stimmzettel wurde gezählt.
own-ticket = Dein Ticket oder Code
own-for-these = Beleg für diese Auswahl zeigen
own-hide = Meinen Beleg ausblenden
own-forget = Meinen Code vergessen
run-unsaved-do = { $is_locked ->
        [yes] Bitte jetzt die Wahlleitung holen.
       *[no] Speichern Sie die Abstimmung oder die Urne jetzt als Datei.
    }
