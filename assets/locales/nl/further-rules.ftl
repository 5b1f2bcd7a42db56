overspending-opening = Voorstanders die tekortkomen kunnen toch winnen, maar tellen minder mee. { $of ->
        [seats] Het tekort vervalt.
       *[money] De gezamenlijke pot vult dan aan.
    }
heading-surcharged = Met toeslag
pays-what-they-can = De voorstanders ({ $supporters }) betalen samen { $paid }. { $short ->
        [one] 1 rekening is nu leeg.
       *[other] { $short } rekeningen zijn nu leeg.
    }
pays-overspent = { $of ->
        [seats] De ontbrekende { $rest } vervalt.
       *[money] De ontbrekende { $rest } komt uit de gezamenlijke pot.
    }
status-overspent = { $rest } rood
won-overspent = { $of ->
        [seats] Voorstanders betaalden alles op { $rest } na
       *[money] Voorstanders betaalden, de gezamenlijke pot legde { $rest } bij
    }
purse-help = { $of ->
        [seats] Vervallen
       *[money] Uit de gezamenlijke pot
    }
purse-help-short = { $of ->
        [seats] Vervallen
       *[money] Pot
    }
maths-surcharge = Geeft elke voorstander hoogstens t per stem of punt, dan dekken ze een deel α van de kosten. De prijs is de laagste t ÷ α² over alle t.
maths-surcharged = Hier is dat x = { $price }. Ieder betaalt tot t ÷ α = { $cap } per stem of punt.

exact-opening = Wie voor een winnaar betaalt, betaalt precies evenveel. Wie dat niet kan, betaalt niets, en de anderen betalen meer.
heading-even-split = Gelijk gedeeld
status-no-even-split = niet gelijk te delen
wins-payers = Het heeft de meeste voorstanders die een gelijk deel kunnen betalen: { $payers }.
wins-even-price = Het vraagt het minst van elke betaler.
pays-exactly = { $payers ->
        [one] 1 van de { $supporters } voorstanders betaalt { $price }.
       *[other] { $payers } van de { $supporters } voorstanders betalen elk { $price }.
    }
pays-excused = { $excused ->
        [one] De andere heeft minder, en betaalt niets.
       *[other] De andere { $excused } hebben minder, en betalen niets.
    }
dropped-uneven = { $projects } { $count ->
        [one] valt
       *[other] vallen
    } af: te weinig voorstanders hebben een gelijk deel.
won-exactly = { $payers ->
        [one] 1 voorstander betaalde { $price }
       *[other] { $payers } voorstanders betaalden elk { $price }
    }
terms-excused = Elke betaler gaf { $asked }. Jij had minder, dus je betaalde niets.
payers-excused = Ze hadden minder dan een gelijk deel.
lost-no-even-split = Na ronde { $round } kon geen groep voorstanders de kosten gelijk delen
project-no-even-split = Samen hadden ze { $held }, en er was { $cost } nodig. Maar te weinigen hadden een gelijk deel.
maths-even-split = Zoek telkens de grootste k waarbij k voorstanders elk kosten ÷ k hebben. Dat is de prijs.
maths-most-payers = De grootste k wint de ronde.

phragmen-heading = Elke rekening begint leeg
phragmen-opening = Alle rekeningen groeien even snel. De voorstanders die het eerst genoeg bijeen hebben, geven alles uit. Dat gaat door zolang er iets in { $budget } past.
won-topped-up = { $payers ->
        [one] 1 voorstander betaalde het hele saldo
       *[other] { $payers } voorstanders betaalden hun hele saldo
    }
left-was-top-up = Het aanvullen bepaalt alleen wie aan de beurt is. Het ongebruikte deel was nergens voor gereserveerd.

no-skip-opening = Bij deze regel zijn er geen rekeningen. Loop de lijst af op stemmen, en stop bij het eerste dat niet in { $budget } past.
wins-next = Met { $total } is het de volgende op de lijst, en het past.
status-behind = niet aan de beurt
lost-behind = De telling stopte eerder, bij { $project }, dat niet paste
stopped-at = De telling stopt bij { $project }: er is { $cost } nodig, en { $left } over.

side-heading = Regels naast elkaar
side-about = Vink de regels aan die je wilt vergelijken. Je andere opties blijven, maar geen regel valt terug op de meeste stemmen.
side-tally = Een ✓ is een winnaar. De regels zijn het oneens over { $differing } en eens over { $alike }.{ $never ->
        [0] {""}
       *[other] {" "}Wat geen regel kiest ({ $never }), staat er niet bij.
    }
side-stages = Bekijk er twee gelijk op
side-stage = { $place ->
        [1] Eerste regel
       *[other] Tweede regel
    }

advice-unspent = Deze telling laat { $left } van { $budget } ongebruikt. Bij ‘{ $rule }’ zou dat { $less } zijn.
advice-left-out = Bij ‘{ $counted }’ krijgen { $nothing } van de { $voters } kiezers niets van hun keuze. Bij ‘{ $rule }’ zouden dat er { $other } zijn.
advice-take = Tel volgens ‘{ $rule }’
advice-taken = Nu telt ‘{ $rule }’, en die regel belooft iets anders. Wat precies, staat hieronder bij de eerlijkheid.
advice-undo = Terug naar de vorige regel

closeness-heading = Hoe nipt was het?
closeness-about = Hadden een paar ontbrekende kiezers iets veranderd? We tellen vele keren opnieuw, met willekeurig 1% en 5% van de stembiljetten weggelaten.
closeness-ask = Zoek uit hoe nipt
closeness-again = Trek andere stembiljetten
closeness-working = Opnieuw tellen, zonder enkele stembiljetten…
closeness-found = { $changing ->
        [0] Niet nipt: elke hertelling kiest hetzelfde.
       *[other] Voor { $changing } op de lijst valt een hertelling anders uit.
    }
closeness-how = Elk cijfer is het deel van { $recounts } hertellingen dat het kiest.
closeness-all = Met alle stembiljetten
closeness-without = Zonder { $part } (−{ $ballots })
closeness-without-one = Zonder 1 biljet
closeness-steady = In elke hertelling hetzelfde ({ $count })
closeness-seed = Trekking { $seed }. Dezelfde trekking laat altijd dezelfde stembiljetten weg, minstens één.
closeness-one-voter = Met één kiezer kan geen stembiljet worden weggelaten.
advice-own-rule = { $rule }, met het deel verhoogd tot er niets meer past
