## Why a project really lost. These state facts, so they are in the past tense.

real-missed = Il lui a manqué { $votes }.
real-missed-either = Il lui a manqué { $money }, ou { $votes }.
real-withdrawn = Il a été retiré.
real-under-minimum = Il n’a pas atteint le minimum de { $minimum }.
real-list-stopped = La liste s’est arrêtée avant lui, à { $project }, qui ne rentrait plus.
real-limit = Le plafond de sa catégorie ne lui a pas laissé de place.
real-no-money = À son tour, il restait { $left }, et il coûtait { $cost }.
real-no-seat = Les mieux placés avaient pris tous les sièges.
real-unknown = Avec ces bulletins, cette règle ne donne pas les gagnants officiels : on ne peut donc pas donner de raison.
real-try-cost = Et s’il avait coûté { $cost } ?
real-try-votes = Et s’il avait eu { $votes } de plus ?
nearness-heading = Part du soutien nécessaire
nearness-brief = { $part } du soutien nécessaire
nearness = Il { $would ->
        [yes] aurait eu
       *[no] a eu
    } { $part } du soutien nécessaire.
official-losers = { $of ->
        [seats] Non élus
       *[money] Non financés
    }

## A district’s page

resident-got = { $of ->
        [seats] { $place } : { $count ->
            [one] { $count } élu
           *[other] { $count } élus
        }
       *[money] { $place } { $count ->
            [0] n’a obtenu aucun projet
            [one] a obtenu ce projet
           *[other] a obtenu ces { $count } projets
        }
    }
resident-winners = { $place } : les gagnants
resident-votes = { $place } : les voix
votes-unrecorded = Les fichiers ne disent pas qui a gagné.
votes-heading = Les voix
votes-unrecorded-about = Ils contiennent les voix, indiquées ci-dessous.
resident-nearest = { $heading }, les plus proches d’abord
resident-search = Trouver un projet en quelques mots
resident-search-failed = La recherche n’a pas pu être chargée. Vérifiez la connexion, puis réessayez.
resident-category = Catégorie
resident-any-category = Toutes les catégories
resident-tick = Cochez vos choix.
resident-why = Pourquoi ?
resident-part = Votre part : { $part }.
resident-part-place = { $part } en choix { $place }
resident-part-by-point = Votre part : { $part } par point donné.
resident-ticked = Vos autres choix
resident-tally = Vos choix gagnants :
resident-would-tally = Dans la simulation :
resident-simulate = Et avec « { $rule } » ?
resident-receipt = Mon reçu
resident-districts = Qu’a obtenu votre quartier ?
resident-all = Tous les projets
resident-unknown = Ce scrutin n’a pas de quartier de ce nom.
resident-map = Carte
resident-map-about = Le nord est en haut, et un point plein est un gagnant. Appuyez sur un point pour voir son projet.
resident-plan = Combien de voix aurait-il fallu à mon idée ?
resident-plan-cost = Son coût, en nombre entier
resident-plan-about = Il en aurait fallu à peu près autant, si les autres projets avaient gardé leurs voix.
resident-plan-too-dear = trop cher
resident-plan-years = Les voix nécessaires les autres années
resident-about = À propos de ces chiffres

## A vote that was counted when its site was built

recount-about = Ce résultat a été calculé à la création du site. Votre appareil peut charger tous les bulletins et les dépouiller lui-même.
recount-ask = Recompter sur mon appareil
recount-agrees = Votre appareil a dépouillé tous les bulletins et confirme le résultat publié.
recount-differs = Votre appareil ne confirme pas le résultat publié. Cette page montre maintenant son propre dépouillement.
ballots-fetch = Charger les bulletins pour cela
published-differs = Les bulletins reçus ne correspondent pas au résultat publié. Le site vient peut-être d’être mis à jour : rechargez la page.
