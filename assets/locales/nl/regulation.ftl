regulation-heading = Reglement van een gemeente
regulation-about = Deze bepalingen gelden bij elke regel. Ze worden met de stemming bewaard en gaan mee in de link.
min-choices-label = Minste keuzes per stembiljet
max-choices-label = Meeste keuzes per stembiljet
choices-about = Een stembiljet met minder of meer is ongeldig. Het telt niet mee en krijgt geen aandeel.
cost-ratio-label = Hoogste kosten, in aandelen van voorstanders
cost-ratio-about = Bij 3 kan niets winnen dat meer kost dan drie keer de gelijke aandelen van zijn voorstanders.
exclusive-label = Uit een groep mag er maar één winnen
exclusive-about = Voor projecten die botsen, zoals twee op één plek. Wint er één, dan zijn de andere uitgesloten.
exclusive-member = Lid { $place } van een nieuwe groep
exclusive-add = Voeg deze groep toe
exclusive-more = Nog een lid
limit-label = Een grens voor een categorie
limit-about = Een project wordt uitgesloten als zijn categorie daarmee over de grens zou gaan.
limit-no-categories = Deze projecten hebben geen categorieën. In een bestand staan die in de kolom ‘category’.
limit-amount = Een bedrag, of een deel zoals 30%
limit-add = Stel de grens in
clause-remove = Verwijder
own-rules = De eigen regels van de stad
own-rules-same = Ze geven precies de officiële winnaars.
own-rules-differ = Ze geven { $shared } van de { $official } officiële winnaars, en { $others } andere. De stad had misschien regels die niet in het bestand staan.

clause-cost-ratio = Niets kan winnen dat meer kost dan { $ratio } keer de gelijke aandelen van zijn voorstanders.
clause-exclusive = Van { $projects } mag er maar één winnen.
clause-category-limit = ‘{ $name }’ mag hoogstens { $limit } krijgen.
limit-part = { $of ->
        [seats] { $part } van de zetels
       *[money] { $part } van het budget
    }
limit-reached = De categorie had toen { $spent } van { $most }, en hier is { $cost } nodig.
status-shut-out = uitgesloten
status-over-cost-ratio = te duur voor de steun
over-cost-ratio = Het reglement staat { $ratio } keer de aandelen van de voorstanders toe. Die zijn samen { $shares }, dus de grens is { $most }. Het kost { $cost }.
shut-out = { $count ->
        [one] { $projects } is uitgesloten.
       *[other] { $projects } zijn uitgesloten.
    }
shut-out-clash = { $count ->
        [one] { $projects } is uitgesloten: het reglement staat er maar één van de twee toe.
       *[other] { $projects } zijn uitgesloten: het reglement staat er maar één uit de groep toe.
    }
lost-clash = Uitgesloten na ronde { $round }, door { $project }
lost-over-limit = { $round ->
        [0] Vanaf het begin uitgesloten, door de grens voor ‘{ $name }’
       *[other] Uitgesloten na ronde { $round }, door de grens voor ‘{ $name }’
    }
receipt-spoiled = Deze telling laat dit stembiljet weg, dus het heeft geen rekening.
terms-spoiled = Je stembiljet speelde daarbij geen rol.
