# Model-made translation. Corrections are welcome: see docs/languages.md.

## Bringing a vote

import-link = Inlezen
import-heading = Lees je stemming in
import-about = Alles wordt op dit apparaat gelezen en nergens heen gestuurd. Namen, e-mailadressen en tijden laten we weg.
import-drop = Sleep een bestand naar deze pagina
import-choose = Kies een bestand
import-paste = Of plak cellen uit een spreadsheet, of typ op elke regel een stembiljet
import-read = Lees in
import-kinds-heading = Wat je kunt inlezen
import-kinds =
    Google Formulieren: download het CSV-bestand bij Antwoorden.
    Microsoft Forms: open bij Antwoorden de resultaten in Excel en sla een kopie op.
    Een spreadsheet met een rij per kiezer en een kolom per project. In de cellen staan vinkjes, punten of plaatsen.
    Een spreadsheet met een rij per stem: de kiezer, het project en eventueel de punten.
    Getypte stembiljetten, zoals ‘21: Park, Zwembad’ of ‘3: Park > Zwembad’ of ‘Park=5, Zwembad=3’.
    Bestanden van Qualtrics, Pabulib en PrefLib, BLT-bestanden, en bestanden die je hier hebt opgeslagen.
pasted-name = Geplakte stemming
link-name = Gedeelde link

## The preview

preview-heading = Is dit je stemming?
import-layout = { $layout ->
       *[grid] een raster met een rij per kiezer
        [row-a-vote] een tabel met een rij per stem
        [lists] een tabel met de keuzes van elke kiezer
        [google-lists] een Google-formulier met selectievakjes
        [google-grid] een Google-formulier met een raster
        [microsoft] een Microsoft-formulier
        [stanford] een export van het Stanford-platform
        [typed] getypte stembiljetten
        [preflib] een PrefLib-bestand
        [projects] een tabel met projecten
        [places] een tabel met een kolom voor elke plaats in een rangorde
        [qualtrics] een export uit Qualtrics
        [blt] een BLT-bestand
    }
import-summary = ‘{ $name }’ lijkt op { $layout }. Het bevat { $voters ->
        [0] geen stembiljetten
        [one] 1 kiezer
       *[other] { $voters } kiezers
    } en { $projects } { $of ->
        [seats] { $projects ->
            [one] kandidaat
           *[other] kandidaten
        }
       *[money] { $projects ->
            [one] project
           *[other] projecten
        }
    }.{ $voters ->
        [0] {""}
       *[other] { $kind ->
            [approval] {" "}De stemmen zijn vinkjes.
            [score] {" "}De stemmen zijn punten.
            [ranked] {" "}De stemmen zijn rangordes.
           *[unknown] {""}
        }
    }
answer-kind = { $kind ->
       *[approval] Het zijn vinkjes
        [score] Het zijn punten
        [ranked] Het zijn rangordes
    }
import-needs-answer = ‘{ $name }’ heeft je hulp nodig voordat het gelezen kan worden.
answer-ignore = Laat alles weg wat niet in de tabel staat
preview-which-question = Welke vraag is de stemming?
preview-all-questions = Allemaal, als één stemming
preview-rows = Rijen die tellen
preview-rows-all = Alle, of vragen
preview-rows-answered = Zoals beantwoord
preview-rows-with = { $heading }: alleen ‘{ $value }’
preview-ignored = Te negeren antwoorden, met komma’s ertussen
preview-separator = Teken tussen biljetten op een regel
paste-too-long = Er is niets geplakt. Er zijn { $costs } bedragen, en vanaf hier is er plaats voor { $room }.
paste-cost-refused = Er is niets geplakt. De kosten van ‘{ $project }’: { $cause }
preview-kind-unknown = Nog onbekend
preview-answers = De kiezers antwoordden met woorden. Hoeveel punten is elk woord waard? 0 is geen steun.
preview-points-for = Punten voor ‘{ $word }’
preview-repeats = { $count ->
        [one] Eén stembiljet lijkt
       *[other] { $count } stembiljetten lijken
    } van iemand te zijn die al had gestemd.
preview-keep-last = Tel van iedereen alleen het laatste stembiljet
preview-no-ballots = Dit zijn de projecten. Waar zijn de stembiljetten?
preview-add-ballots = Kies het bestand met stembiljetten
preview-paste-ballots = Of plak ze
preview-projects-about = { $of ->
        [seats] Druk op × naast elke naam die geen kandidaat is.
       *[money] Typ wat elk project kost, of kies hieronder zetels. Druk op × naast alles wat geen project is.
    }
preview-take-out = { $included ->
        [yes] Haal { $project } weg
       *[no] Zet { $project } terug
    }
preview-ask-again = Maak mijn antwoorden ongedaan
preview-projects-from = De { $of ->
        [seats] kandidaten
       *[money] projecten en hun kosten
    } komen uit ‘{ $name }’.
preview-add-projects = Projectentabel toevoegen
preview-paste = Plak er een
preview-paste-projects = Twee kolommen, met de koppen Project en Kosten
preview-cost-of = Kosten van { $project }
preview-unlisted = niet in de tabel
preview-barred = niet toegelaten
preview-notes = Wat is overgeslagen of hersteld
preview-reading = Verbeter de kolommen
preview-sheet = Blad
preview-header = Nummer van de kopregel (0 als er geen is)
preview-detected = Automatisch
preview-column = Kolom { $column }: { $heading }
preview-sample = Zoals ‘{ $sample }’
preview-role = { $role ->
       *[skip] Niets: overslaan
        [project] Stemmen voor dit project
        [list] De keuzes van elke kiezer
        [item] Het project, met een rij per stem
        [points] De punten van die stem
        [rank] De plaats in de rangorde
        [voters] Hoeveel kiezers zo stemden
        [id] Het nummer van de kiezer
        [person] Een naam of adres: weglaten
        [time] Een tijd: weglaten
    }
preview-needs-budget = Typ nu het budget.
preview-needs-seats = Typ nu het aantal zetels.
preview-needs-costs = Typ nu de kosten. { $cause }
preview-needs-answers = Geef nu elk antwoord punten.
preview-needs-answer = Beantwoord nu de vraag bovenaan.
preview-ready = Klaar.
preview-accept = Tel de stemmen
preview-accept-projects = Typ de stembiljetten

## My elections

mine-about = Deze staan in deze browser, alleen op dit apparaat. Als je de browsergegevens wist, zijn ze weg. Download dus wat je wilt bewaren.
mine-none = Nog niets. Hier verschijnt een stemming zodra je een bestand opent of een voorbeeld wijzigt.
mine-fork = { $title } (uit een tweede tabblad)
mine-open = nu open
mine-unstored = Niet opgeslagen. Verdwijnt als je dit tabblad sluit.
mine-rename = Hernoem
mine-copy = Kopieer
mine-copy-title = Kopie van { $title }
mine-download = Download
mine-delete = Wis
mine-delete-ask = Dit kun je niet ongedaan maken.
mine-delete-surely = Wis voorgoed
stored-missing = Die stemming staat niet in deze browser. Ze blijft op het apparaat waarop ze is ingevoerd. Heeft iemand je dit adres gestuurd, vraag dan om de link onder ‘Delen’.
stored-overtaken = Een ander tabblad heeft die stemming net gewijzigd. Probeer het opnieuw.
saving-state = { $state ->
       *[saving] Opslaan…
        [saved] Opgeslagen in browser
        [failed] Niet opgeslagen
    }
storage-lasts = { $granted ->
        [yes] Deze browser heeft toegezegd te bewaren wat hier is opgeslagen, tot je de gegevens wist.
       *[no] Deze browser heeft niet toegezegd te bewaren wat hier is opgeslagen. Safari wist het na zeven dagen zonder bezoek, en andere soms bij ruimtegebrek.
    }
storage-full = De opslag van deze browser is vol, dus je stemming is niet opgeslagen.
storage-unfetched = Dit is niet opgeslagen, want een deel van de app kon niet worden opgehaald. De volgende wijziging probeert het opnieuw.
storage-forbidden = Deze browser laat de pagina niets opslaan.
storage-meanwhile = Je kunt doorwerken. Download de stemming voordat je dit tabblad sluit.
storage-download = Download
storage-make-room = Maak ruimte
storage-forked = Een ander tabblad heeft deze stemming gewijzigd of gewist. Jouw versie is apart opgeslagen, dus je bent niets kwijt.
storage-see-both = Naar mijn stemmingen

## Sharing

share-button = Delen
share-heading = Delen of downloaden
share-link = Een link
share-link-lasting = Hij opent deze pagina, met deze regels.
share-link-no-ballot = Je stembiljet zit er niet in. De bon heeft een eigen link.
share-worksheet = Maak een werkblad van deze stemming
share-link-making = We maken de link…
share-link-none = { $cause } Stuur in plaats daarvan het Common Purse-bestand, onder ‘Bestanden en spreadsheets’.
share-link-about = De link zelf bevat de stembiljetten en de regels{ $scene ->
        [0] {""}
       *[other] , en opent bij deze ronde
    }. Ze gaan niet naar een server, maar iedereen met de link kan ze lezen.
share-link-copy = Link kopiëren
share-files = Bestanden en spreadsheets
link-long = Deze link heeft { $length } tekens, en sommige berichtenapps breken hem af bij { $most }. Stuur hem per e-mail.
share-link-copied = Gekopieerd. Plak de link in een bericht.
share-link-selected = De link is geselecteerd. Druk op Ctrl+C om hem te kopiëren.
share-election = De stemming
share-result = De uitslag
export-name = { $export ->
       *[json] Common Purse-bestand
        [pb] Pabulib-bestand
        [submission] Inzending voor Pabulib
        [workbook] Excel-werkmap
        [results] Uitslag als CSV
        [rounds] Rondes als CSV
    }
export-about = { $export ->
       *[json] Alles, met je regels, als JSON. Je kunt het hier altijd weer openen.
        [pb] Een .pb-bestand voor andere programma’s. Je regels staan er niet in.
        [submission] Een .pb-bestand zonder de blanco biljetten en kolommen die Pabulib weigert.
        [workbook] De uitslag, de rondes en de hele verkiezing met de biljetten. Je kunt die hier weer openen.
        [results] Een rij per project.
        [rounds] Een rij per winnaar, met wat de kiezers betaalden.
    }
export-transcript = Logboek
export-transcript-about = Elke ronde exact, als JSON, om de telling mee te controleren.
export-working = We maken het bestand…
share-link-no-what-if = Je wijzigingen uit ‘Wat als?’ zitten er niet in.
