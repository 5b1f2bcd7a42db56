overspending-opening = Des soutiens à court peuvent quand même gagner, mais comptent moins. { $of ->
        [seats] Ce qui manque n’est pas exigé.
       *[money] La caisse commune comble alors l’écart.
    }
heading-surcharged = Avec majoration
pays-what-they-can = Ses soutiens ({ $supporters }) paient { $paid } en tout. { $short ->
        [one] 1 compte est maintenant vide.
       *[other] { $short } comptes sont maintenant vides.
    }
pays-overspent = { $of ->
        [seats] Le reste ({ $rest }) n’est pas exigé.
       *[money] La caisse commune paie le reste ({ $rest }).
    }
status-overspent = { $rest } en plus
won-overspent = { $of ->
        [seats] Les soutiens ont tout payé sauf { $rest }
       *[money] Les soutiens ont payé, la caisse commune a ajouté { $rest }
    }
purse-help = { $of ->
        [seats] Non exigé
       *[money] De la caisse commune
    }
purse-help-short = { $of ->
        [seats] Non exigé
       *[money] Caisse
    }
maths-surcharge = Si chaque soutien donne au plus t par voix ou point, ils couvrent une part α du coût. Le prix est le plus petit t ÷ α² sur tous les t.
maths-surcharged = Ici, x = { $price }. Chacun paie jusqu’à t ÷ α = { $cap } par voix ou point.

exact-opening = Tous ceux qui paient un gagnant paient exactement autant. Qui ne le peut pas ne paie rien, et les autres paient plus.
heading-even-split = Partage égal
status-no-even-split = pas de partage égal
wins-payers = C’est là que le plus de soutiens peuvent payer une part égale : { $payers }.
wins-even-price = Il demande le moins à chaque payeur.
pays-exactly = { $payers ->
        [one] 1 de ses { $supporters } soutiens paie { $price }.
       *[other] { $payers } de ses { $supporters } soutiens paient { $price } chacun.
    }
pays-excused = { $excused ->
        [one] L’autre a moins que cela, et ne paie rien.
       *[other] Les { $excused } autres ont moins que cela, et ne paient rien.
    }
dropped-uneven = { $projects } { $count ->
        [one] est éliminé
       *[other] sont éliminés
    } : trop peu de soutiens ont une part égale.
won-exactly = { $payers ->
        [one] 1 soutien a payé { $price }
       *[other] { $payers } soutiens ont payé { $price } chacun
    }
terms-excused = Chaque payeur a donné { $asked }. Vous aviez moins, donc vous n’avez rien payé.
payers-excused = Ils avaient moins qu’une part égale.
lost-no-even-split = Après le tour { $round }, aucun groupe de ses soutiens ne pouvait partager son coût à égalité
project-no-even-split = Ensemble, ils avaient { $held }, et il fallait { $cost }. Mais trop peu d’entre eux avaient une part égale.
maths-even-split = Pour chacun, cherchez le plus grand k tel que k soutiens aient chacun coût ÷ k. C’est son prix.
maths-most-payers = Le plus grand k gagne le tour.

phragmen-heading = Chaque compte part de zéro
phragmen-opening = Tous les comptes croissent au même rythme. Les premiers soutiens à réunir assez dépensent tout. Cela dure tant que quelque chose rentre dans { $budget }.
won-topped-up = { $payers ->
        [one] 1 soutien a versé tout son solde
       *[other] { $payers } soutiens ont versé tout leur solde
    }
left-was-top-up = Les recharges ne décident que de l’ordre : la partie inutilisée n’a jamais été mise de côté.

no-skip-opening = Cette règle n’a pas de comptes. On descend la liste par nombre de voix, jusqu’au premier qui ne rentre pas dans { $budget }.
wins-next = Avec { $total }, il est le suivant sur la liste, et il rentre.
status-behind = jamais atteint
lost-behind = Le décompte s’est arrêté avant, à { $project }, qui ne rentrait pas
stopped-at = Le décompte s’arrête à { $project } : il faut { $cost }, et il reste { $left }.

side-heading = Les règles côte à côte
side-about = Cochez les règles à comparer. Vos autres options restent, mais aucune règle ne se rabat sur le plus grand nombre de voix.
side-tally = Un ✓ marque un gagnant. Les règles divergent sur { $differing } et s’accordent sur { $alike }.{ $never ->
        [0] {""}
       *[other] {" "}Ce qu’aucune règle ne retient ({ $never }) est omis.
    }
side-stages = En regarder deux en même temps
side-stage = { $place ->
        [1] Première règle
       *[other] Seconde règle
    }

advice-unspent = Ce décompte laisse { $left } sur { $budget }. « { $rule } » laisserait { $less }.
advice-left-out = « { $counted } » laisse { $nothing } votants sur { $voters } sans aucun de leurs choix. Avec « { $rule } », ce serait { $other }.
advice-take = Compter avec « { $rule } »
advice-taken = Le dépouillement suit maintenant « { $rule } », qui promet autre chose. La partie sur l’équité, plus bas, dit quoi.
advice-undo = Revenir à la règle précédente

closeness-heading = Était-ce serré ?
closeness-about = Quelques votants en moins auraient-ils changé quelque chose ? Nous recomptons de nombreuses fois, en retirant au hasard 1 % et 5 % des bulletins.
closeness-ask = Voir si c’était serré
closeness-again = Tirer d’autres bulletins
closeness-working = Nouveaux décomptes, sans certains bulletins…
closeness-found = { $changing ->
        [0] Pas serré : chaque recomptage retient la même chose.
       *[other] Pour { $changing } sur la liste, un recomptage donne autre chose.
    }
closeness-how = Chaque chiffre est la part des { $recounts } recomptages qui le retiennent.
closeness-all = Avec tous les bulletins
closeness-without = Sans { $part } (−{ $ballots })
closeness-without-one = Sans 1 bulletin
closeness-steady = Inchangés dans tous les recomptages ({ $count })
closeness-seed = Tirage no { $seed }. Un même tirage retire toujours les mêmes bulletins, et au moins un.
closeness-one-voter = Avec un seul votant, aucun bulletin ne peut être retiré.
advice-own-rule = { $rule }, en relevant la part jusqu’à ce que plus rien ne rentre
