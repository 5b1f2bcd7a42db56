# Model-made translation. Corrections are welcome: see docs/languages.md.

## The editor

editor-heading = De stemming
undo = Ongedaan
redo = Opnieuw
editor-import = Staan de stemmen al in een spreadsheet of een online formulier?
purpose-label = De stemming gaat over
purpose = { $of ->
        [seats] Zetels voor kandidaten
       *[money] Geld voor projecten
    }
kind-label = Kiezers geven
kind-name = { $kind ->
       *[approval] Vinkjes
        [score] Punten
        [ranked] Rangordes
    }
hint-title = Onze klasstemming
hint-currency = €, $, zł
cell-title = Titel
cell-currency = Valuta
cell-budget = { $of ->
        [seats] Zetels
       *[money] Budget
    }
cell-name = Naam van { $of ->
        [seats] kandidaat
       *[money] project
    } { $project }
cell-cost = Kosten van project { $project }
cell-voters = Kiezers in rij { $row }
cell-choice = Rij { $row }, { $project }
in-cell = { $cell }: { $cause }
mistake-kept = De telling gebruikt nog de laatste goede waarde.
mistake-revert = Zet terug
projects-heading = { $of ->
        [seats] Kandidaten
       *[money] Projecten
    }
projects-empty = { $of ->
        [seats] Wie zijn de kandidaten?
       *[money] Waar kan het geld naartoe?
    }
name-heading = Naam
add-project = { $of ->
        [seats] Kandidaat
       *[money] Project
    } erbij
projects-more = Categorieën en beschrijvingen
category-heading = Categorie
description-heading = Beschrijving
ballots-heading = Stembiljetten
ballots-how = Eén rij kan staan voor veel kiezers die hetzelfde stemden. { $kind ->
       *[approval] Vink alles aan wat ze willen.
        [score] Typ de punten die ze gaven. Leeg is 0.
        [ranked] Typ 1 bij hun eerste keuze en 2 bij hun tweede. Of druk op een rij en gebruik de knoppen hieronder.
    }
ballot-new = + Kiezer
add-ballot = Stembiljet erbij
ballot-shared = Meer mensen stemden zo
ballot-place = Biljet { $place } van { $count }
page-place = { $what ->
       *[columns] Kolommen
        [money] Projecten
        [seats] Kandidaten
    } { $first }–{ $last } van { $count }
page-earlier = Vorige
page-later = Volgende
and-more = en nog { $count }

## Lines and cells

cell-category = Categorie van { $project }
cell-description = Beschrijving van { $project }
line-project = De gekozen regel
line-ballot = Het gekozen stembiljet
line-duplicate = Dupliceer
line-up = Omhoog
line-down = Omlaag
line-delete = Wis
row-name = Rij { $row }
row-blank = Een blanco stembiljet
rank-next = Volgende plaats
rank-step = { $step ->
       *[up] Zet { $project } hoger
        [down] Zet { $project } lager
        [tie] Zet { $project } gelijk met de keuze erboven
        [remove] Haal { $project } uit de rangorde
    }
paste-refused = Er is niets geplakt. { $cell }: { $cause } Wil je een hele tabel met kopregel inlezen? Plak die dan buiten de cellen.
paste-too-wide = Er is niets geplakt. Het blok is { $cells } cellen breed, en vanaf hier is er plaats voor { $room }.
paste-several = Er is niets geplakt. Dit veld neemt één waarde.
paste-only-headings = Er is niets geplakt. Het blok bevat alleen koppen.
paste-two-costs = Er is niets geplakt. Twee kolommen bevatten getallen. Zet de kop ‘Kosten’ boven de kosten.
paste-unclear = Er is niets geplakt. Het blok is { $cells } cellen breed, en een biljet heeft { $projects } keuzes. Staan er alleen stemmen in, plak het dan onder zijn eerste keuze. Plak aantallen kiezers als aparte kolom.
note-paste-votes = Het blok heeft een kolom per keuze, dus het is gelezen als stemmen, zonder aantallen kiezers. Geplakte rijen: { $count }.
note-paste-by-name = Namen die er al stonden, hielden hun rij en hun stemmen. Andere zijn toegevoegd.
note-paste-numbered = De kolom die begint met ‘{ $first }’ is weggelaten, dus elke rij is één kiezer.
note-paste-voters = De kolom die begint met ‘{ $first }’ is gelezen als aantallen kiezers: { $voters } in totaal.
note-paste-left-out = De kolom die begint met ‘{ $first }’ is weggelaten.
note-paste-header = De eerste rij is gelezen als kopregel.
note-paste-gaps = Lege rijen zijn weggelaten.
note-paste-last-row = De laatste rij, ‘{ $first }’, is weggelaten.
note-paste-totals = Rij { $row } is de som van de andere. Wis die als het geen stembiljet is.
paste-otherwise = Lees het anders
paste-unknown-column = Er is niets geplakt. De kolom ‘{ $first }’ hoort hier nergens bij of komt twee keer voor. Verbeter de kop of laat de kolom weg.
paste-headings = { $column ->
       *[voters] kiezers, aantal, aantal kiezers, stembiljetten, gewicht, voters, number of voters, count, ballots, weight
        [name] naam, projecten, kandidaat, kandidaten, titel, kiezer, name, project, projects, candidate, candidates, title, voter, idee, idea, ideas
        [total] totaal, som, total, totals, sum
        [cost] kosten, prijs, bedrag, cost, costs, price, amount
        [category] categorie, category
        [description] beschrijving, omschrijving, description
    }
note-kind = { $from ->
       *[score] De punten zijn opzijgezet.
        [ranked] De rangordes zijn opzijgezet.
    } Schakel terug om ze weer te krijgen.
note-reordered = Biljetten met een nieuwe volgorde: { $count }. { $kind ->
       *[score] Hun punten volgen nu uit hun rangorde.
        [ranked] Hun rangorde volgt nu uit hun punten.
    }
note-seats = De bedragen zijn opzijgezet. Schakel terug om ze weer te krijgen.
paste-too-large = Er is niets geplakt. Het maximum is { $limit } cellen per keer. Open de tabel als bestand.
ballots-search = Zoek in de stembiljetten
ballots-search-hint = Zoek een { $of ->
        [seats] kandidaat
       *[money] project
    } of kiezers-id
ballots-tally = { $voters ->
        [one] 1 kiezer
       *[other] { $voters } kiezers
    } in { $rows ->
        [one] 1 rij
       *[other] { $rows } rijen
    }
keys-heading = Toetsen en plakken
keys-list =
    Met de pijltjes en Enter ga je van cel naar cel. Met Escape verlaat je een tabel.
    Met de spatiebalk of X zet je een vinkje.
    Alt met ↑ of ↓ verplaatst een regel. Ctrl+D dupliceert hem en Ctrl+Shift+Delete wist hem.
    Ctrl+Z maakt iets ongedaan en Ctrl+Y doet het opnieuw.
    Kopieer een blok cellen uit een spreadsheet en plak het waar de eerste cel hoort.
    Zoek je stembiljetten met twee dingen erop? Zet er dan een + tussen.

## Limits and details

limits-heading = Grenzen per stembiljet
limits-about = Een stembiljet dat buiten een grens valt, wordt gemarkeerd. Het telt gewoon mee, tot je het wijzigt.
cell-limit = { $limit ->
       *[min_length] Min. aantal keuzes
        [max_length] Max. aantal keuzes
        [max_points] Max. punten per keuze
        [max_sum_points] Max. punten in totaal
        [max_sum_cost] Max. kosten van de keuzes
    }
limit-rule = { $limit ->
       *[min_length] Een kiezer moest er minstens { $allowed } kiezen.
        [max_length] Een kiezer mocht er hoogstens { $allowed } kiezen.
        [max_points] Het hoogste aantal punten per keuze was { $allowed }.
        [max_sum_points] Het hoogste aantal punten in totaal was { $allowed }.
        [max_sum_cost] Samen mochten de keuzes hoogstens { $allowed } kosten.
    }
breach = { $limit ->
       *[min_length] Te weinig keuzes: { $found }, en het minimum is { $allowed }.
        [max_length] Te veel keuzes: { $found }, en het maximum is { $allowed }.
        [max_points] Te veel punten voor één keuze: { $found }, en het maximum is { $allowed }.
        [max_sum_points] Te veel punten: { $found }, en het maximum is { $allowed }.
        [max_sum_cost] De keuzes kosten { $found }, en het maximum is { $allowed }.
    }
ballots-breaches = { $count ->
        [0] Geen rij valt nu buiten een grens. Toon alleen de rijen die dat deden
        [one] 1 rij valt buiten een grens. Toon alleen die rij
       *[other] { $count } rijen vallen buiten een grens. Toon alleen die rijen
    }
details-heading = Plaats en datums
details-about = Deze gegevens komen in een .pb-bestand. Pabulib vraagt erom voordat het een bestand publiceert.
cell-detail = { $detail ->
       *[country] Land
        [unit] Gemeente of school
        [instance] Jaar
        [date_begin] Eerste dag (DD.MM.JJJJ)
        [date_end] Laatste dag (DD.MM.JJJJ)
    }
