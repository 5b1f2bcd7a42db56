# Model-made translation. Corrections are welcome: see docs/languages.md.

## The official result

official-happened = Ce qui s’est vraiment passé
official-winners = Gagnants officiels
official-comment = Un commentaire du fichier
official-result = { $of ->
        [seats] { $winners ->
            [0] Personne n’a été élu
            [one] { $winners } candidat a été élu
           *[other] { $winners } candidats ont été élus
        }, pour { $budget }.
       *[money] { $winners ->
            [0] Aucun projet n’a été financé.
            [one] { $winners } projet a été financé, pour { $spent } sur un budget de { $budget }.
           *[other] { $winners } projets ont été financés, pour { $spent } sur un budget de { $budget }.
        }
    }
official-otherwise = { $count ->
        [one] { $count } autre a été financé
       *[other] { $count } autres ont été financés
    } autrement.
official-rule = { $method ->
       *[unknown] Le fichier ne dit pas quelle règle les organisateurs ont suivie.
        [votes] Les organisateurs ont suivi l’ordre des voix, en sautant ce qui ne tenait plus dans le budget.
        [no-skip] Les organisateurs ont suivi l’ordre des voix, jusqu’au premier projet qui ne tenait plus dans le budget.
        [threshold] Les organisateurs ont suivi l’ordre des voix, en exigeant un minimum de voix.
        [exclusive] Les organisateurs ont suivi l’ordre des voix, en sautant ce qui était incompatible avec un gagnant précédent.
        [custom] Les organisateurs ont suivi l’ordre des voix, avec d’autres règles qui leur sont propres.
        [shares] Les organisateurs ont utilisé la méthode des parts égales.
        [unfamiliar] Les organisateurs ont utilisé la règle « { $name } ».
    }
official-fate = { $wins ->
        [yes] {""}
       *[no] non{" "}
    }{ $of ->
        [seats] élu
       *[money] financé
    }
official-project = { $of ->
        [seats] { $wins ->
            [yes] Élu.
           *[no] Non élu.
        }
       *[money] { $wins ->
            [yes] Il a été financé.
           *[no] Il n’a pas été financé.
        }
    }
official-project-otherwise = Il a été financé autrement.
official-receipt-one = Votre unique choix { $wins ->
        [yes] a été financé.
       *[no] n’a pas été financé.
    }
official-receipt-all = Vos { $chosen } choix ont tous été financés.
official-receipt = { $won ->
        [0] Aucun de vos { $chosen } choix n’a été financé.
        [one] { $won } de vos { $chosen } choix a été financé.
       *[other] { $won } de vos { $chosen } choix ont été financés.
    }
official-part = Votre portion des dépenses
official-equal-part = Une portion égale du budget
official-part-about = Votre portion d’un gagnant est son coût, réparti entre les voix ou les points qu’il a reçus. Personne n’a eu à la payer.
official-figure = Dans le résultat officiel : { $figure }.

## Marking a simulation

simulation = Simulation
simulation-of = Simulation : { $text }
simulation-beside = Ce n’est pas le résultat officiel.
simulation-unrecorded = Le résultat officiel n’est pas dans le fichier.
simulation-recorded-in-part = Le résultat officiel ne figure pas dans le fichier de chaque enveloppe.
simulation-changed = Ceci est une copie modifiée d’un vrai scrutin.
simulation-about = Les mêmes bulletins, recomptés ici. Ce décompte n’a rien décidé, et aucun argent n’a été versé.
simulation-see = Voir la simulation
credit-only = Seul « { $name } » a vraiment eu lieu. Tout autre décompte est une simulation.
credit-source = Source : { $source }

## A simulation's results

would-result = { $of ->
        [seats] { $winners ->
            [0] Personne n’aurait été élu
            [one] { $winners } candidat aurait été élu
           *[other] { $winners } candidats auraient été élus
        }, pour { $budget }.
       *[money] { $winners ->
            [0] Aucun projet n’aurait été financé.
            [one] { $winners } projet aurait été financé, pour { $spent } sur un budget de { $budget }.
           *[other] { $winners } projets auraient été financés, pour { $spent } sur un budget de { $budget }.
        }
    }
would-same = Ce seraient exactement les gagnants officiels.
would-by-rule = C’est selon la règle « { $rule } ».
would-overlap = Parmi les gagnants officiels ({ $official }), { $shared ->
        [0] aucun n’aurait gagné ici.
        [one] { $shared } aurait gagné ici aussi.
       *[other] { $shared } auraient gagné ici aussi.
    }
would-winners = Auraient gagné
would-losers = Auraient perdu
would-fate = { $wins ->
        [yes] aurait gagné
       *[no] aurait perdu
    }
would-ask = Appuyez sur un nom pour savoir pourquoi il aurait gagné ou perdu.
would-with = Aurait gagné par : { $how }
cli-would-paid-from = Gagnerait par
would-watch = Regarder la simulation
would-other-rules = Tout décompte selon d’autres règles est une simulation.
would-be-right = Les calculs de la simulation sont corrects.
would-check-about = Seul le décompte fait ici est vérifié. Cela ne dit rien du résultat officiel.

## A simulation on the stage

would-round = Aurait gagné le tour { $round }
would-round-heading = Tour { $round } sur { $rounds }. Aurait gagné : { $project }
would-ending = Simulation : { $count ->
        [0] aucun n’aurait gagné
        [one] { $count } aurait gagné
       *[other] { $count } auraient gagné
    }
would-left-out = { $voters ->
        [0] Chaque votant aurait obtenu au moins un de ses choix.
        [one] { $voters } votant n’aurait eu aucun de ses choix.
       *[other] { $voters } votants n’auraient eu aucun de leurs choix.
    }
would-surprise = { $winner } aurait gagné avec { $few }, et non { $losers } avec { $many }. Pourquoi ?
would-guess-ask = Qui gagnerait le tour { $round } ?
would-guess-tied = Presque ! { $guess } fait aussi bien, mais { $winner } l’emporterait à égalité.

## A simulated receipt

would-receipt-one = Votre unique choix aurait { $wins ->
        [yes] gagné.
       *[no] perdu.
    }
would-receipt-all = Vos { $chosen } choix auraient tous gagné.
would-receipt = { $won ->
        [0] Aucun de vos { $chosen } choix n’aurait gagné.
        [one] { $won } de vos { $chosen } choix aurait gagné.
       *[other] { $won } de vos { $chosen } choix auraient gagné.
    }
would-receipt-paid = Votre compte aurait payé
would-receipt-more = Un compte peut payer plus qu’une part égale, car d’autres n’utilisent pas toute la leur.
would-receipt-lost = Vos choix qui auraient perdu

## A project in a simulation

would-project-won = Il aurait gagné, au tour { $round } sur { $rounds }.
would-project-lost = Il aurait perdu.
would-project-why = Pourquoi, dans la simulation ?
would-payers = Qui aurait payé ?
would-elsewhere = Avec « { $source } », il aurait { $wins ->
        [yes] gagné.
       *[no] perdu.
    }
would-no-room = D’autres seraient passés avant. Après le tour { $round }, il ne serait resté que { $left }, et il fallait { $cost }.
would-never = Il avait trop peu de soutiens. Ils auraient eu en tout { $held }, et il fallait { $cost }.
would-fall = Ses soutiens auraient dépensé leurs parts pour d’autres choix. Sur { $held }, il ne leur serait resté que { $left } après le tour { $round }, et il fallait { $cost }.

## Changing and comparing simulations

would-what-if-about = Essayez un changement sur une copie du scrutin. Il est comparé à « { $name } », et non à ce qui s’est vraiment passé.
would-same-rules = Comme dans la simulation
would-unchanged = Simulation, sans changement
would-came = Ne gagnerait qu’avec votre changement
would-went = Ne gagnerait que sans votre changement
would-fair-nothing = { $ours } des votants n’auraient obtenu aucun de leurs choix. Par ordre des voix, ce serait { $greedy }.
would-fair-winners = En moyenne, un votant aurait obtenu { $ours } de ses choix. Par ordre des voix, ce serait { $greedy }.
would-fair-money = En moyenne, les choix gagnants d’un votant auraient coûté { $ours } en tout. Par ordre des voix, ce serait { $greedy }.
would-fair-better = « { $rule } » ferait mieux
would-class = { $wins ->
        [yes] Retenu dans les deux cas
       *[no] Retenu dans aucun cas
    }
would-class-only = Seulement avec « { $name } »

## What a simulation would have made of one project, and of one account

would-rescue-cost = Il aurait gagné en coûtant { $wins } au lieu de { $cost }. À { $loses }, il aurait perdu.
would-rescue-no-cost = Il aurait perdu à tous les coûts plus bas que nous avons essayés.
would-rescue-no-voters = Nous n’avons trouvé aucun nombre de votants en plus qui l’aurait fait gagner.
would-rescue-voters = Il aurait gagné avec { $wins ->
        [one] { $wins } votant
       *[other] { $wins } votants
    } de plus { $alone ->
       *[yes] pour lui seul
        [no] pour lui
    }{ $kind ->
        [score] , avec une note de { $points }
       *[approval] {""}
    }.{ $loses ->
        [0] {""}
       *[other] {" "}Avec { $loses } de plus, il aurait perdu.
    }
would-others = { $others ->
        [0] Personne d’autre n’aurait payé.
        [one] { $others } autre votant aurait payé.
       *[other] { $others } autres votants auraient payé.
    }
would-pay = { $why ->
       *[in-full] {""}
        [empty] Il ne vous serait rien resté.
        [ran-out] On vous aurait demandé { $figure }, mais il vous serait resté moins.
        [excused] Chaque payeur aurait donné { $figure }. Avec moins, vous n’auriez rien payé.
        [ranked-higher] Vous l’avez bien classé : vous auriez payé en premier, avec tout votre solde.
        [ranked-lower] Ceux qui l’ont mieux classé auraient tout payé.
        [offered] Vous auriez payé { $figure } de votre offre.
        [topped-up] Ses soutiens auraient payé tout ce qu’ils avaient.
        [purse] Aucun compte ne l’aurait payé.
    }
would-filled = Il aurait été ajouté pour utiliser le reste.
would-left = { $of ->
        [seats] Seraient restés vacants : { $unspent }.
       *[money] Il serait resté { $unspent } du budget.
    }
would-left-filled = Sur ce qu’aucun compte n’aurait utilisé, { $amount } seraient allés à d’autres gagnants ({ $winners }).
would-raised = Les choix de beaucoup auraient perdu, et leur argent serait resté inutilisé. La part aurait donc été relevée à { $share }. On n’aurait pu dépenser que { $budget } en tout.

## A project’s page and a receipt, in a simulation

would-project-led = À ce tour, aucun de ceux encore en lice n’aurait fait mieux.
would-payers-each = { $voters ->
        [one] { $voters } votant aurait payé { $price }
       *[other] { $voters } votants auraient payé { $price } chacun
    }
would-payers-range = { $voters } votants auraient payé entre { $least } et { $most }
would-payers-ran-out = Cela aurait vidé leurs comptes.
would-payers-nothing = { $voters ->
        [one] { $voters } soutien n’aurait
       *[other] { $voters } soutiens n’auraient
    } rien payé
would-no-leftover = Son tour venu, le reste n’aurait pas suffi.
would-trail-heading = Ce que ses soutiens auraient payé
would-trail-start = Au départ, ils auraient eu
would-trail-later = Ce qu’ils auraient payé ensuite
would-project-filled = Il n’aurait pas gagné avec les parts de ses soutiens, mais seulement ensuite, grâce au reste.
would-project-tied = Une égalité aurait été tranchée en sa faveur.
would-purse = { $of ->
        [seats] Aucun votant n’aurait payé
       *[money] La caisse commune aurait payé
    }
would-left-heading = Que serait devenu le reste ?
would-lost-short = Ses soutiens n’auraient eu que { $held }{ $round ->
        [0] {""}
       *[other] {" "}après le tour { $round }
    }
