# Model-made translation. Corrections are welcome: see docs/languages.md.

## The official result

official-happened = Wat er echt gebeurde
official-winners = Officiële winnaars
official-comment = Een opmerking in het bestand
official-result = { $of ->
        [seats] { $winners ->
            [0] Niemand werd verkozen
            [one] 1 kandidaat werd verkozen
           *[other] { $winners } kandidaten werden verkozen
        }, voor { $budget }.
       *[money] { $winners ->
            [0] Geen enkel project kreeg geld.
            [one] 1 project kreeg geld: { $spent } van het budget van { $budget }.
           *[other] { $winners } projecten kregen geld: samen { $spent } van het budget van { $budget }.
        }
    }
official-otherwise = Nog { $count ->
        [one] 1 werd
       *[other] { $count } werden
    } anders betaald.
official-rule = { $method ->
       *[unknown] Het bestand zegt niet welke regel de organisatie gebruikte.
        [votes] De organisatie koos op volgorde van stemmen, en sloeg over wat niet meer paste.
        [no-skip] De organisatie koos op volgorde van stemmen, en stopte bij het eerste dat niet paste.
        [threshold] De organisatie koos op volgorde van stemmen, en eiste een minimum aan stemmen.
        [exclusive] De organisatie koos op volgorde van stemmen, en sloeg over wat botste met een eerdere winnaar.
        [custom] De organisatie koos op volgorde van stemmen, met eigen aanvullende regels.
        [shares] De organisatie gebruikte de methode van gelijke delen.
        [unfamiliar] De organisatie gebruikte de regel ‘{ $name }’.
    }
official-fate = { $of ->
        [seats] { $wins ->
            [yes] verkozen
           *[no] niet verkozen
        }
       *[money] { $wins ->
            [yes] kreeg geld
           *[no] kreeg geen geld
        }
    }
official-project = { $of ->
        [seats] { $wins ->
            [yes] Verkozen.
           *[no] Niet verkozen.
        }
       *[money] { $wins ->
            [yes] Het kreeg geld.
           *[no] Het kreeg geen geld.
        }
    }
official-project-otherwise = Het werd anders betaald.
official-receipt-one = Je enige keuze kreeg { $wins ->
        [yes] geld.
       *[no] geen geld.
    }
official-receipt-all = { $chosen ->
        [2] Allebei je
       *[other] Al je { $chosen }
    } keuzes kregen geld.
official-receipt = { $won ->
        [0] Geen van je { $chosen } keuzes kreeg geld.
        [one] 1 van je { $chosen } keuzes kreeg geld.
       *[other] { $won } van je { $chosen } keuzes kregen geld.
    }
official-part = Jouw deel van de uitgaven
official-equal-part = Een gelijk deel van het budget
official-part-about = Jouw deel van een winnaar is wat die kost, verdeeld over de stemmen of punten die hij kreeg. Niemand hoefde dit te betalen.
official-figure = In de officiële uitslag: { $figure }.

## Marking a simulation

simulation = Simulatie
simulation-of = Simulatie: { $text }
simulation-beside = Dit is niet de officiële uitslag.
simulation-unrecorded = De officiële uitslag staat niet in het bestand.
simulation-recorded-in-part = De officiële uitslag staat niet in het bestand van elk potje.
simulation-changed = Dit is een gewijzigde kopie van een echte stemming.
simulation-about = Dezelfde stembiljetten, hier opnieuw geteld. Deze telling heeft niets beslist, en er is geen geld betaald.
simulation-see = Naar de simulatie
credit-only = Alleen ‘{ $name }’ is echt gebeurd. Elke andere telling is een simulatie.
credit-source = Bron: { $source }

## A simulation's results

would-result = { $of ->
        [seats] { $winners ->
            [0] Niemand zou
            [one] 1 kandidaat zou
           *[other] { $winners } kandidaten zouden
        } zijn verkozen, voor { $budget }.
       *[money] { $winners ->
            [0] Geen enkel project zou geld hebben gekregen.
            [one] 1 project zou geld hebben gekregen: { $spent } van het budget van { $budget }.
           *[other] { $winners } projecten zouden geld hebben gekregen: samen { $spent } van het budget van { $budget }.
        }
    }
would-same = Het zouden precies de officiële winnaars zijn geweest.
would-by-rule = Dat is volgens de regel ‘{ $rule }’.
would-overlap = Van de officiële winnaars ({ $official }) { $shared ->
        [0] zou er hier geen
        [one] zou er hier ook 1
       *[other] zouden er hier ook { $shared }
    } hebben gewonnen.
would-winners = Zouden hebben gewonnen
would-losers = Zouden hebben verloren
would-fate = { $wins ->
        [yes] zou winnen
       *[no] zou verliezen
    }
would-ask = Druk op een naam en zie waarom die zou hebben gewonnen of verloren.
would-with = Zou hebben gewonnen met: { $how }
cli-would-paid-from = Zou winnen met
would-watch = Bekijk de simulatie
would-other-rules = Een telling met andere regels is een simulatie.
would-be-right = Het rekenwerk van de simulatie klopt.
would-check-about = Dit controleert alleen de telling die hier is gemaakt. Het zegt niets over de officiële uitslag.

## A simulation on the stage

would-round = Zou ronde { $round } hebben gewonnen
would-round-heading = Ronde { $round } van { $rounds }. Zou winnen: { $project }
would-ending = Simulatie: { $count ->
        [0] niets zou
        [one] 1 zou
       *[other] { $count } zouden
    } hebben gewonnen
would-left-out = { $voters ->
        [0] Elke kiezer zou een eigen keuze zien winnen.
        [one] 1 kiezer zou geen eigen keuze zien winnen.
       *[other] { $voters } kiezers zouden geen eigen keuze zien winnen.
    }
would-surprise = Waarom zou { $winner } met { $few } hebben gewonnen, en niet { $losers } met { $many }?
would-guess-ask = Wie zou ronde { $round } winnen?
would-guess-tied = Bijna! { $guess } is even goed, maar { $winner } zou bij gelijke stand winnen.

## A simulated receipt

would-receipt-one = Je enige keuze zou hebben { $wins ->
        [yes] gewonnen.
       *[no] verloren.
    }
would-receipt-all = { $chosen ->
        [2] Allebei je
       *[other] Al je { $chosen }
    } keuzes zouden hebben gewonnen.
would-receipt = { $won ->
        [0] Geen van je { $chosen } keuzes zou
        [one] 1 van je { $chosen } keuzes zou
       *[other] { $won } van je { $chosen } keuzes zouden
    } hebben gewonnen.
would-receipt-paid = Je rekening zou hebben betaald
would-receipt-more = Een rekening kan meer dan een gelijk deel betalen, omdat anderen het hunne niet helemaal gebruiken.
would-receipt-lost = Je keuzes die zouden hebben verloren

## A project in a simulation

would-project-won = Het zou hebben gewonnen, in ronde { $round } van { $rounds }.
would-project-lost = Het zou hebben verloren.
would-project-why = Waarom, in de simulatie?
would-payers = Wie zou hebben betaald?
would-elsewhere = { $source }: zou hebben { $wins ->
        [yes] gewonnen.
       *[no] verloren.
    }
would-no-room = Andere keuzes zouden voorgaan. Na ronde { $round } zou er nog maar { $left } over zijn, en er was { $cost } nodig.
would-never = Het had te weinig steun. De voorstanders zouden samen { $held } hebben, en er was { $cost } nodig.
would-fall = De voorstanders zouden hun aandeel aan andere keuzes uitgeven. Van hun { $held } zou na ronde { $round } nog maar { $left } over zijn, en er was { $cost } nodig.

## Changing and comparing simulations

would-what-if-about = Probeer een wijziging uit op een kopie van de stemming. Je vergelijkt met ‘{ $name }’, niet met wat er echt gebeurde.
would-same-rules = Zoals in de simulatie
would-unchanged = Simulatie, ongewijzigd
would-came = Zou alleen met je wijziging winnen
would-went = Zou alleen zonder je wijziging winnen
would-fair-nothing = { $ours } van de kiezers zou niets krijgen van wat ze kozen. Op volgorde van stemmen zou dat { $greedy } zijn.
would-fair-winners = Gemiddeld zou een kiezer { $ours } van de eigen keuzes krijgen. Op volgorde van stemmen zou dat { $greedy } zijn.
would-fair-money = Gemiddeld zouden de winnaars van een kiezer samen { $ours } kosten. Op volgorde van stemmen zou dat { $greedy } zijn.
would-fair-better = ‘{ $rule }’ zou het beter doen
would-class = { $wins ->
        [yes] Bij beide gekozen
       *[no] Bij geen van beide gekozen
    }
would-class-only = Alleen bij ‘{ $name }’

## What a simulation would have made of one project, and of one account

would-rescue-cost = Het zou hebben gewonnen als het { $wins } kostte in plaats van { $cost }. Bij { $loses } zou het hebben verloren.
would-rescue-no-cost = Het zou hebben verloren bij elk lager bedrag dat we probeerden.
would-rescue-no-voters = We vonden geen aantal extra kiezers waarmee het zou hebben gewonnen.
would-rescue-voters = Het zou hebben gewonnen met { $wins ->
        [one] 1 extra kiezer
       *[other] { $wins } extra kiezers
    } { $alone ->
       *[yes] alleen hiervoor
        [no] hiervoor
    }{ $kind ->
        [score] , met { $points } als score
       *[approval] {""}
    }.{ $loses ->
        [0] {""}
       *[other] {" "}Met { $loses } extra zou het hebben verloren.
    }
would-others = { $others ->
        [0] Niemand anders zou hebben betaald.
        [one] 1 andere kiezer zou hebben betaald.
       *[other] { $others } andere kiezers zouden hebben betaald.
    }
would-pay = { $why ->
       *[in-full] {""}
        [empty] Je zou niets meer over hebben gehad.
        [ran-out] Van jou zou { $figure } zijn gevraagd, maar je zou minder over hebben gehad.
        [excused] Elke betaler zou { $figure } hebben gegeven. Met minder zou je niets hebben betaald.
        [ranked-higher] Je zette het hoog, dus je zou als eerste hebben betaald, met alles wat je had.
        [ranked-lower] Wie het hoger zette, zou alles hebben betaald.
        [offered] Je zou { $figure } van je bod hebben betaald.
        [topped-up] De voorstanders zouden alles hebben betaald wat ze hadden.
        [purse] Geen enkele rekening zou ervoor hebben betaald.
    }
would-filled = Het zou zijn toegevoegd om de rest te gebruiken.
would-left = { $of ->
        [seats] Leeg zou zijn gebleven: { $unspent }.
       *[money] Van het budget zou { $unspent } over zijn gebleven.
    }
would-left-filled = Van wat geen rekening gebruikte, zou { $amount } naar extra winnaars zijn gegaan ({ $winners }).
would-raised = De keuzes van veel mensen zouden hebben verloren, en hun geld zou zijn blijven liggen. Daarom zou het aandeel zijn verhoogd tot { $share }. In totaal kon maar { $budget } worden besteed.

## A project’s page and a receipt, in a simulation

would-project-led = In die ronde zou niets wat nog meedeed het beter hebben gedaan.
would-payers-each = { $voters ->
        [one] 1 kiezer zou { $price } hebben betaald
       *[other] { $voters } kiezers zouden elk { $price } hebben betaald
    }
would-payers-range = { $voters } kiezers zouden { $least } tot { $most } hebben betaald
would-payers-ran-out = Daarmee zouden hun rekeningen leeg zijn geweest.
would-payers-nothing = { $voters ->
        [one] 1 voorstander zou
       *[other] { $voters } voorstanders zouden
    } niets hebben betaald
would-no-leftover = Wat er bij zijn beurt over was, zou niet genoeg zijn geweest.
would-trail-heading = Waarvoor de voorstanders zouden hebben betaald
would-trail-start = Ze zouden zijn begonnen met
would-trail-later = Waarvoor ze daarna zouden hebben betaald
would-project-filled = Het zou niet met de aandelen van zijn voorstanders hebben gewonnen, maar pas daarna, uit wat er over was.
would-project-tied = Een gelijke stand zou in zijn voordeel zijn beslist.
would-purse = { $of ->
        [seats] Geen kiezer zou hebben betaald
       *[money] De gezamenlijke kas zou hebben betaald
    }
would-left-heading = Wat zou er met de rest zijn gebeurd?
would-lost-short = De voorstanders zouden { $round ->
        [0] maar
       *[other] na ronde { $round } nog maar
    } { $held } hebben gehad
