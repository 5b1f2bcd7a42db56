## Why a project really lost. These state facts, so they are in the past tense.

real-missed = Il lui a manqué { $votes }.
real-missed-either = Il lui a manqué { $money }, ou { $votes }.
real-withdrawn = Il a été retiré.
real-under-minimum = Il n’a pas atteint le minimum de { $minimum }.
real-list-stopped = La liste s’est arrêtée avant lui, à « { $project } », qui ne rentrait plus.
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
votes-unrecorded-about = Les voix sont indiquées ci-dessous.
resident-nearest = { $heading }, les plus proches d’abord
resident-search = Trouver un projet en quelques mots
resident-search-failed = La recherche n’a pas pu être chargée. Vérifiez la connexion, puis réessayez.
resident-category = Catégorie
resident-any-category = Toutes les catégories
resident-tick = { $ranked ->
        [yes] Cochez vos choix, en commençant par le premier.
       *[no] Cochez vos choix.
    }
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
resident-plan = Combien de voix faudrait-il à mon idée ?
resident-plan-cost = Son coût
resident-plan-about = La liste indique combien auraient suffi environ, si les autres projets avaient gardé leurs voix.
resident-plan-too-dear = trop cher
resident-plan-years = Les voix nécessaires les autres années
resident-about = À propos de ces chiffres

## A vote that was counted when its site was built

recount-about = Ce résultat a été calculé à la création du site. Votre appareil peut charger tous les bulletins et les dépouiller lui-même.
recount-ask = Recompter sur mon appareil
recount-agrees = Votre appareil a dépouillé tous les bulletins et confirme le décompte de ce site.
recount-differs = Votre appareil ne confirme pas le résultat publié. Cette page montre maintenant son propre dépouillement.
ballots-fetch = Charger les bulletins et afficher
published-differs = Les bulletins reçus ne correspondent pas au résultat publié. Le site vient peut-être d’être mis à jour : rechargez la page.
recount-official = Cela ne confirme pas les gagnants officiels, qui sont tirés des fichiers.
nearness-meaning = C’est la plus grande part de son coût que ses soutiens pouvaient couvrir au prix gagnant d’un tour.
resident-price = Votre part : { $price } au plus. Le montant exact est sur votre reçu.
resident-part-otherwise = D’après les fichiers, il a été financé hors de ce décompte et ne s’ajoute pas à votre part.
resident-rank = Dans l’ordre de vos coches, c’est le choix nº
resident-points = Points que vous lui avez donnés
resident-more = Détails
resident-plan-mistake = Saisissez un montant entier, en chiffres.
pot-size = { $size ->
        [large] Grands
       *[small] Petits
    } projets

## Pabulib gives Polish cities’ categories in English. Any other is shown as its file has it.

category = { $key ->
        [public-space] espace public
        [education] éducation
        [culture] culture
        [environmental-protection] protection de l’environnement
        [sport] sport
        [urban-greenery] espaces verts
        [public-transit-and-roads] transports et voirie
        [health] santé
        [welfare] action sociale
        [greenery-recreation] verdure et loisirs
        [sport-and-recreation] sport et loisirs
        [municipal-infrastructure-and-security] infrastructures et sécurité
        [walking-cycling-infrastructure] voies piétonnes et cyclables
        [bicycle-infrastructure] aménagements cyclables
        [investment] investissement
        [roads] voirie
        [other] autres
        [nature-and-greenery] nature et verdure
        [infrastructure] infrastructures
        [redevelopment] réaménagement
        [playgrounds] aires de jeux
        [health-and-welfare] santé et action sociale
        [security] sécurité
        [society] société
        [community-building] lien social
        [education-and-science] éducation et sciences
        [garden-squares] squares
       *[unlisted] { $name }
    }
resident-plan-untold = Les fichiers ne permettent pas de donner un chiffre.
