# Model-made translation. Corrections are welcome: see docs/languages.md.

## Names and small phrases

bare-name = { $of ->
        [seats] Kandidaat
       *[money] Project
    } { $label }
quoted = ‘{ $text }’
voters = { $count ->
        [one] 1 kiezer
       *[other] { $count } kiezers
    }
total = { $total } { $kind ->
       *[approval] { $count ->
            [one] stem
           *[other] stemmen
        }
        [score] { $count ->
            [one] punt
           *[other] punten
        }
        [ranked] { $count ->
            [one] rangpunt
           *[other] rangpunten
        }
    }
choice = { $position }e keuze
left = { $amount } over
amount-each = elk { $amount }
left-each = elk { $amount } over
unused = { $amount } ongebruikt
unused-each = elk { $amount } ongebruikt
short-by = { $amount } tekort
purse-left = nog { $amount } { $of ->
        [seats] te vullen
       *[money] in de gezamenlijke pot
    }
axis-voters = { $voters ->
        [one] 1 kiezer
       *[other] { $voters } kiezers naast elkaar
    }
axis-mixed = { $voters } kiezers, zo’n { $each } per kolom
axis-base-share = Gelijk deel: { $share }
axis-raised-share = Verhoogd: { $share }
axis-spared = Niets bij meeste stemmen

## A project's row

heading-price = { $of ->
        [seats] { $kind ->
           *[approval] Kracht per voorstander
            [score] Kracht per punt
            [ranked] Als laatste erbij
        }
       *[money] { $kind ->
           *[approval] Prijs per voorstander
            [score] Prijs per punt
            [ranked] Als laatste erbij
        }
    }
heading-supporters = { $kind ->
       *[approval] Wie erop stemde
        [score] Wie punten gaf
        [ranked] Wie het koos
    }
heading-search = { $position ->
        [1] Alleen 1e keuzes tellen
        [2] 1e en 2e keuzes tellen
       *[other] De top { $position } telt
    }
heading-strength = { $kind ->
        [score] Punten tellen
       *[approval] Stemmen tellen
    } als
heading-offer = Bod voorstanders
heading-outcome = Afloop
heading-top-up = Aan te vullen
heading-fits = { $of ->
        [seats] Zetel vrij?
       *[money] Past het?
    }
status-filling = { $paid } van { $cost }
status-up-to = tot { $price }
status-round = ronde { $round }
status-funded = { $how } · ronde { $round }
status-topped-up = aangevuld
status-offered = via bod
status-ranked = { $position }e keuze betaalt { $price }
status-short = heeft { $held } van { $cost }
status-in-reach = haalbaar, verderop
status-out = { $round ->
        [0] nooit haalbaar
       *[other] af na ronde { $round }
    }
status-fits = { $of ->
        [seats] ja
       *[money] past
    }
status-too-dear = { $of ->
        [seats] zetels op
       *[money] past niet
    }
status-withdrawn = ingetrokken
status-over-budget = boven het hele budget
status-under-minimum = te weinig steun
status-no-votes = 0 stemmen

## The first scene

split-heading = Elke kiezer krijgt { $of ->
        [seats] { $share } stemkracht
       *[money] { $share } te besteden
    }
split = { $of ->
        [seats] Er { $voters ->
            [one] is 1 kiezer
           *[other] zijn { $voters } kiezers
        } voor { $budget }, dus { $share } zetel per kiezer.
       *[money] { $voters ->
            [one] De enige kiezer krijgt het hele budget van { $budget }.
           *[other] Het budget van { $budget } is gelijk verdeeld over { $voters } kiezers: elk { $share }.
        }
    }
split-how = { $kind ->
        [ranked] Eerst tellen de eerste keuzes. Is er geen te betalen, dan doen de tweede mee, en dan de derde.
       *[other] { $of ->
            [seats] Een zetel kost 1 stemkracht. Die moeten de voorstanders van een kandidaat samen hebben.
           *[money] Een project kan alleen winnen als de mensen die erop stemden het samen kunnen betalen.
        }
    }{ $kind ->
        [score] {" "}Hoe meer punten je geeft, hoe meer je betaalt.
       *[other] {""}
    }
split-offers = Kiezers bieden alles voor hun favoriet, en minder voor de rest. { $of ->
        [seats] De kandidaat met het beste bod wint.
       *[money] Het project met het beste bod wint.
    }
split-heading-raised = Elke kiezer mag { $of ->
        [seats] { $share } stemkracht gebruiken
       *[money] tot { $share } besteden
    }
split-raised-anyway = Deze regels verhogen ieders aandeel zo ver als het kan: tot { $share }.
split-limit = { $of ->
        [seats] Het blijft wel bij { $budget }.
       *[money] Er komt geen geld bij: de winnaars moeten binnen { $budget } blijven.
    }
split-raised = Maar niet iedereen kan dat gebruiken, dus zo { $of ->
        [seats] vul je maar { $spent }.
       *[money] koop je maar voor { $spent } aan projecten.
    } Daarom gaat ieders aandeel omhoog naar { $share }.
greedy-opening = Bij deze regel zijn er geen rekeningen. { $of ->
        [seats] De kandidaten met de meeste stemmen vullen { $budget }.
       *[money] Loop de lijst af op aantal stemmen, en betaal elk project dat nog past in het budget van { $budget }.
    }

## A round

round-heading = Ronde { $round } van { $rounds }: { $project } { $of ->
        [seats] is verkozen
       *[money] krijgt geld
    }
round-heading-long = Ronde { $round } van { $rounds }. { $of ->
        [seats] Verkozen
       *[money] Geld voor
    }: { $project }
round-heading-leftover = Ronde { $round } van { $rounds }: { $project } { $of ->
        [seats] krijgt een restzetel
       *[money] krijgt restgeld
    }
accounts-done = { $of ->
        [seats] Geen kandidaat haalt nu genoeg stemkracht, met nog { $left } te vullen.
       *[money] Voorstanders kunnen nu niets meer betalen, maar er is { $left } over.
    }
wins-free = Het heeft een stem en kost niets, dus niemand betaalt.
caption-left = Er blijft { $left } over, { $why ->
        [too-little] te weinig voor alles wat nog meedoet.
        [unaffordable] want bij geen verliezer hebben de voorstanders genoeg om te betalen.
        [uneven] want geen verliezer is te verdelen in gelijke delen die de voorstanders kunnen betalen.
        [all-funded] want verder staat er niets op de lijst.
        [stopped] want het volgende op de lijst past niet, en deze regel slaat niets over.
       *[no-loser] want volgens deze regels kan verder niets winnen.
    }
caption-leftover = { $of ->
        [seats] Dat kost { $cost } uit het restant
       *[money] Het overgebleven geld betaalt { $cost }
    }
caption-purse = { $of ->
        [seats] Dat kost { $cost }
       *[money] De gezamenlijke pot betaalt { $cost }
    }
caption-helped = { $of ->
        [seats] De voorstanders krijgen { $rest } kwijtgescholden
       *[money] De gezamenlijke pot legt voor de voorstanders { $rest } bij
    }
caption-topped-up = Elke rekening wordt aangevuld, en { $who } { $payers ->
        [one] betaalt
       *[other] betalen samen
    } { $cost }
caption-together = { $payers ->
        [one] { $who } betaalt { $cost }
       *[other] { $who } betalen samen { $cost }
    }
caption-pays = { $payers ->
        [one] { $who } betaalt
       *[other] { $who } betalen elk
    } { $is_even ->
        [yes] { $price }
       *[no] hoogstens { $price }
    }{ $kind ->
        [score] {" "}per punt
       *[approval] {""}
    }
caption-ranked = { $pays }, { $position ->
        [1] en de eerste keuzes zijn al genoeg.
       *[other] zodra ieders eerste { $position } keuzes meetellen.
    }
caption-rival = { $pays }; { $rival } heeft meer steun, maar is buiten bereik.
caption-round = { $pays }{ $why ->
        [price] , en niets anders vraagt minder.
        [short] ; de voorstanders van populairdere rivalen hebben te weinig over.
        [out-of-reach] ; wat meer steun heeft, is buiten bereik.
        [offer] , en een beter bod is er niet.
        [top-up] , want hier is het eerst genoeg bijeen.
        [value] ; het heeft de meeste steun voor zijn kosten.
       *[support] , en niets wat nog meedoet heeft meer steun.
    }
caption-raised = Veel keuzes gaan verliezen, dus { $of ->
        [seats] die stemkracht zou blijven liggen: daarom mag iedereen tot { $share } inzetten
       *[money] dat geld zou blijven liggen: daarom mag iedereen tot { $share } uitgeven
    }, en niet { $base }.
caption-phragmen = Alle rekeningen groeien even snel, en de voorstanders die het eerst genoeg bijeen hebben, geven het samen uit.
caption-no-skip = Bij deze regel zijn er geen rekeningen: hij loopt de lijst af op stemmen, tot iets niet meer past.
caption-greedy = Bij deze regel zijn er geen rekeningen: hij loopt de lijst af op stemmen, en neemt alles wat nog past.
wins-price = { $of ->
        [seats] Deze zetel vraagt de minste stemkracht { $kind ->
            [score] per punt.
           *[approval] per voorstander.
        }
       *[money] Het heeft de laagste prijs { $kind ->
            [score] per punt.
           *[approval] per voorstander.
        }
    }
wins-full-strength = Op kop met { $votes }.
wins-part-strength = Op kop met { $votes }, al telt dat maar als { $strength }: een voorstander die tekortkomt, telt minder mee.
wins-first-choice = Eerste keuzes zijn al genoeg, en deze vraagt het minst per persoon.
wins-later-choice = { $before ->
        [1] Met alleen eerste keuzes is niets te betalen, dus de tweede doen mee.
        [2] Met eerste en tweede keuzes is niets te betalen, dus de derde doen mee.
       *[other] Met de top { $before } is niets te betalen, dus nu doet de top { $position } mee.
    } Deze vraagt dan het minst.
wins-offer = De voorstanders bieden { $offer }, het beste bod{ $per_cost ->
        [yes] {" "}voor wat het kost.
       *[no] .
    }
wins-top-up = { $none ->
        [yes] De voorstanders hebben al net genoeg, dus geen rekening hoeft te groeien.
       *[no] Alle rekeningen groeien even snel. Met elk { $credit } erbij hebben deze voorstanders als eerste genoeg.
    }
wins-unwanted = Geen stemmen, maar niets met een stem past nog.
wins-value = Met { $total } heeft dit, van alles wat past, de meeste steun voor zijn prijs.
wins-total = Met { $total } { $of ->
        [seats] de beste van wie nog over is.
       *[money] het beste van wat nog past.
    }
wins-tie = Staat gelijk met { $rivals ->
        [one] 1 andere keuze
       *[other] { $rivals } andere keuzes
    }, en wint door { $reason }.

pays-evenly = { $supporters ->
        [one] De enige voorstander betaalt { $price }
       *[other] De { $supporters } voorstanders betalen { $price }
    }{ $kind ->
        [score] {" "}per gegeven punt.
       *[approval] { $supporters ->
            [one] .
           *[other] {" "}elk.
        }
    }
pays-short = Gelijk verdeeld is dat { $even } { $kind ->
        [score] per punt
       *[approval] elk
    }, maar { $short } van de { $supporters } voorstanders { $short ->
        [one] komt tekort.
       *[other] komen tekort.
    }
pays-shorter = De rest moet dan meer geven, en zo { $more ->
        [one] komt er nog 1 tekort.
       *[other] komen er nog { $more } tekort.
    }
pays-more = { $full ->
        [one] De ander legt bij en betaalt
       *[other] De andere { $full } leggen bij en betalen
    } { $price }{ $kind ->
        [score] {" "}per punt.
       *[approval] { $full ->
            [one] .
           *[other] {" "}elk.
        }
    }
pays-keener = { $voters ->
        [one] Eén kiezer die dit hoger zette, betaalt eerst, met alles wat er nog is.
       *[other] { $voters } kiezers die dit hoger zetten, betalen eerst, met al wat ze hebben.
    }
pays-at-position = { $voters ->
        [one] 1 kiezer met dit als { $position }e keuze betaalt { $price }.
       *[other] { $voters } kiezers met dit als { $position }e keuze betalen elk { $price }.
    }
pays-less = { $voters ->
        [one] 1 ander heeft minder en betaalt wat er is.
       *[other] { $voters } anderen hebben minder en betalen wat er is.
    }
pays-everything = { $supporters ->
        [one] De enige voorstander betaalt het hele saldo.
       *[other] De { $supporters } voorstanders betalen hun hele saldo.
    }
pays-offers-and-purse = Elk bod wordt helemaal betaald. De ontbrekende { $rest } { $of ->
        [seats] vervalt.
       *[money] komt uit de gezamenlijke pot.
    }
pays-offers-exactly = Dat is net genoeg, dus ieder betaalt het hele bod.
pays-part-of-offers = Er is maar { $cost } nodig, dus ieder betaalt { $percent }% van het bod.
pays-budget = { $of ->
        [seats] Dat kost { $cost }.
       *[money] De gezamenlijke pot betaalt { $cost }.
    }
pays-leftover = { $of ->
        [seats] Dat kost { $cost }, en geen rekening betaalt.
       *[money] De gezamenlijke pot betaalt { $cost }, de rekeningen niets.
    }

leaves = Er blijft { $left } over.
emptied = { $who ->
        [all] Hun hele { $share } is nu op.
       *[some] Bij { $voters } van hen is de hele { $share } nu op.
    }
dropped = { $projects } { $count ->
        [one] valt
       *[other] vallen
    } af: de voorstanders hebben te weinig over.

## The last scene

ending-heading = Uitslag: { $of ->
        [seats] { $count ->
            [0] niemand is verkozen
            [one] 1 kandidaat is verkozen
           *[other] { $count } kandidaten zijn verkozen
        }
       *[money] { $count ->
            [0] geen project krijgt geld
            [one] 1 project krijgt geld
           *[other] { $count } projecten krijgen geld
        }
    }
ending-heading-named = Uitslag: { $winners } { $of ->
        [seats] { $count ->
            [one] is verkozen
           *[other] zijn verkozen
        }
       *[money] { $count ->
            [one] krijgt geld
           *[other] krijgen geld
        }
    }
surprise = Waarom wint { $winner } met { $few }, terwijl { $losers } met { $many } { $count ->
        [one] verliest
       *[other] verliezen
    }?
surprise-spent = De { $voters ->
        [one] voorstander
       *[other] { $voters } voorstanders
    } van de { $count ->
        [one] verliezer
       *[other] verliezers
    } { $voters ->
        [one] hielp
       *[other] hielpen
    } al { $of ->
        [seats] { $winners } aan een zetel. Er bleef te weinig stemkracht over: { $held }, en een zetel kost { $cost }.
       *[money] { $winners } te kopen. Er bleef maar { $held } over van de nodige { $cost }.
    }
earlier-winners = { $count ->
        [one] een andere winnaar
       *[other] { $count } andere winnaars
    }
surprise-kept = De { $voters ->
        [one] voorstander van de winnaar had
       *[other] { $voters } voorstanders van de winnaar hadden
    } nog { $held }, en { $of ->
        [seats] een zetel kost
       *[money] het kostte
    } { $cost }.
spared = Als de meeste stemmen gelden, { $there ->
        [one] krijgt 1 kiezer
       *[other] krijgen { $there } kiezers
    } niets; hier { $here ->
        [0] krijgt iedereen iets.
       *[other] maar { $here }.
    }
unspent = De rest van { $left } is genoeg voor { $project }, maar de voorstanders hebben slechts { $held }. Daarom verhogen de meeste regels het aandeel.
stops-too-little = De telling stopt met { $left } over: te weinig voor alles wat nog meedoet.
stops-unaffordable = De telling stopt met { $left } over, want geen voorstanders kunnen nog iets betalen.
stops-next = Een aandeel van { $share } zou { $spent } vragen, en dat is te veel.
left-out = { $voters ->
        [0] Elke kiezer zag een eigen keuze winnen.
        [one] 1 kiezer zag geen eigen keuze winnen.
       *[other] { $voters } kiezers zagen geen eigen keuze winnen.
    }
favourite-short = Niets heeft meer steun dan { $project }, maar de voorstanders hadden te weinig om ervoor te betalen.

## Show the maths

maths-greedy = Sorteer op totaal, het hoogste eerst. Neem alles wat hoogstens kost wat er over is.
maths-share = aandeel = { $of ->
        [seats] zetels
       *[money] budget
    } ÷ kiezers = { $budget } ÷ { $voters } = { $share }
maths-raised = De hele telling wordt herhaald bij elk hoger veelvoud van { $step }. Hier zie je de telling bij { $share }.
maths-left = { $budget } − { $spent } = { $left } over
maths-left-raised = De rekeningen zijn verhoogd, dus er staat meer op dan er echt over is.
maths-cap = In het algemeen is x het kleinste bedrag waarbij de betalingen van de voorstanders, { $kind ->
        [score] min(saldo; x × punten),
       *[approval] min(saldo; x),
    } samen { $cost } zijn.
maths-cap-ranked = Wie dit hoger zet dan plaats { $position }, betaalt het hele saldo. Wie het op plaats { $position } zet, betaalt min(saldo; x), met de kleinste x die de rest dekt.
maths-even = x = { $cost } ÷ { $total } = { $price }
maths-uneven = x = ({ $cost } − { $others } van wie het hele saldo betaalt) ÷ { $full } = { $price }
maths-strength = sterkte = kosten ÷ x = { $cost } ÷ { $price } = { $strength }. De hoogste sterkte wint.
maths-offer = Elke voorstander biedt min(saldo; aandeel × punten ÷ de hoogste score van alle stembiljetten).
maths-factor = betaald deel = min(1; { $cost } ÷ { $offer }) = { $factor }
maths-top-up = aanvulling = ({ $cost } − { $held } saldo) ÷ { $supporters } = { $credit }
maths-exact = Alleen wat je ziet is afgerond: de telling gebruikt { $fraction }.

## Following a voter or a project

ballot = Stemde op { $projects }.
ballot-blank = Blanco stembiljet.
statement-voter = { $voters ->
        [one] Eén kiezer
       *[other] Elk van deze { $voters } kiezers
    }
statement-average = Hun gemiddelde rekening.
statement-supporters = Nodig: { $cost }. { $voters ->
        [0] Niemand stemde hierop.
        [one] De enige voorstander:
       *[other] De { $voters } voorstanders samen:
    }
statement-support = Nodig: { $cost }. Voorstanders: { $voters }.
statement-untracked = Het beeld volgt hun geld niet. Open het project in de uitslag om meer te zien.
statement-dropped = Af na ronde { $round }, met nog maar { $held }.
statement-funded = Won ronde { $round }: { $how }.
statement-payers = { $voters ->
        [one] 1 voorstander betaalde
       *[other] { $voters } voorstanders betaalden
    }
statement-purse = { $of ->
        [seats] Niemand betaalde
       *[money] Uit de gezamenlijke pot
    }
statement-start = Bij de start
statement-credited = Aangevuld
statement-others = { $count } andere
statement-left = Nu over

## Guessing a round's winner. $measure heads the figures, such as "Price per supporter".

guess-ask = Wie wint ronde { $round }?
guess-right = Goed, het is { $winner }. { $measure }: { $theirs }, de beste van allemaal.
guess-short = Niet { $guess }: de voorstanders hebben maar { $held } van de nodige { $cost }. Het is { $winner }.
guess-tied = Bijna! { $guess } is even goed, maar bij gelijke stand wint { $winner }.
guess-beaten = Helaas. { $measure }: { $ours } voor { $guess }, maar { $theirs } voor { $winner }.
guess-wrong = Helaas. Het is { $winner }.
caption-payers = { $is_all ->
        [yes] { $payers ->
            [one] 1 voorstander
           *[other] { $payers } voorstanders
        }
       *[no] { $payers } van de voorstanders
    }
guess-later = Niet helemaal. Een hogere keuze gaat voor een lagere prijs: { $winner } is betaalbaar bij keuze { $position }, en { $guess } pas bij keuze { $later }.
