# Model-made translation. Corrections are welcome: see docs/languages.md.

rules-heading = Les règles du décompte
rules-about = Chaque votant reçoit une fraction du total : sa part. Certains n’ont jamais l’occasion de l’utiliser, alors on refait souvent le décompte avec une part plus grande. C’est surtout là que les règles ci-dessous diffèrent.
rules-single = Options détaillées
rules-done = Terminé
rules-dropped = « { $option } » n’était pas terminé, et ne figure donc pas dans les règles.
rules-replaced = Cela a remplacé les options que vous aviez réglées.
rules-put-back = Les remettre
exclusive-alone = Un groupe doit avoir deux membres. Choisissez-en un autre, ou retirez celui-ci.

## Presets

preset-none = { $rule }, autres options
with-regulation = { $rules }, avec règlement
preset-name = { $preset ->
       *[recommended] Parts égales, version conseillée
        [cities] Parts égales, comme à Świecie et Assen
        [cities-compared] Parts égales, comme à Wieliczka
        [bare] Parts égales, méthode de base
        [committee] Parts égales, avec recharge
        [greedy] Les plus votés gagnent
    }
preset-about = { $preset ->
       *[recommended] Chaque votant reçoit une part égale, et ce sont ses soutiens qui paient un gagnant.
        [cities] Comme dans ces deux villes : augmente la part et s’arrête avant le palier de trop. Le reste n’est pas utilisé.
        [cities-compared] Comme dans cette ville polonaise : même chose, mais la règle « les plus votés gagnent » est adoptée si elle avantage plus de votants.
        [bare] Un partage égal, rien de plus. { $of ->
            [seats] Des sièges peuvent rester vides.
           *[money] Une bonne partie du budget peut rester inutilisée.
        }
        [committee] La part n’augmente pas. Quand personne ne peut payer, tous les comptes sont rechargés jusqu’à ce que quelqu’un le puisse. Sert souvent pour les comités.
        [greedy] On descend la liste par nombre de voix en prenant tout ce qui rentre, comme la plupart des villes.
    }

## Single options

option-idle = Sans effet avec les autres choix faits ici.
rule-label = Méthode
rule-name = { $rule ->
       *[equal-shares] Parts égales
        [greedy] Les plus votés gagnent
        [spent-score] Score dépensé
        [bounded-overspending] Dépassement limité
        [exact-shares] Parts exactes
        [phragmen] Phragmén
        [greedy-no-skip] Les plus votés, sans sauter
    }
rule-about = { $rule ->
       *[equal-shares] Les soutiens d’un gagnant le paient avec leurs propres comptes.
        [greedy] Les plus votés gagnent, même si leurs soutiens ont déjà beaucoup obtenu.
        [spent-score] Les votants offrent une partie de leur compte, et la meilleure offre gagne. { $of ->
            [seats] Elle n’a pas besoin d’atteindre un siège entier.
           *[money] La caisse commune paie ce qui manque.
        }
        [bounded-overspending] Comme les parts égales, mais des soutiens à qui il manque peu peuvent acheter, à un moins bon prix. La caisse commune comble l’écart.
        [exact-shares] Tous ceux qui paient un gagnant paient exactement autant. Qui ne le peut pas ne paie rien.
        [phragmen] Les comptes partent de zéro et croissent au même rythme. Les premiers soutiens à réunir un coût y dépensent tout.
        [greedy-no-skip] Descend la liste par nombre de voix, et s’arrête au premier qui ne rentre pas.
    }
utility-label = Ce que vaut une victoire
utility-name = { $utility ->
       *[cost] Plus si elle coûte plus
        [points] Autant, quel que soit le coût
    }
utility-about = { $utility ->
       *[cost] Le projet le plus soutenu passe en premier, qu’il soit cher ou non.
        [points] Le projet au plus bas prix par voix passe en premier, ce qui favorise les moins chers.
    }
raise-label = Augmenter la part
raise-name = { $raise ->
       *[exhaustive] Jusqu’à ce que plus rien ne rentre
        [overspend] Jusqu’à ce qu’un palier soit de trop
        [add1] D’une unité à la fois, comme les villes
        [highest] Au plus haut, sans dépasser
        [none] Jamais
    }
raise-about = { $raise ->
       *[exhaustive] Refait le décompte avec une part plus grande, jusqu’à ce qu’aucun perdant ne rentre dans ce qui reste, ou qu’un palier de plus soit de trop.
        [overspend] Refait le décompte avec une part plus grande, et s’arrête juste avant que les gagnants { $of ->
            [seats] soient plus nombreux que les sièges.
           *[money] coûtent plus que le budget.
        }
        [add1] Ajoute un pas à la part égale, encore et encore, et s’arrête juste avant que ce soit trop.
        [highest] Cherche au-delà des parts qui font dépasser la limite, car une part encore plus grande peut de nouveau convenir.
        [none] Chaque votant reçoit une part égale, et rien de plus.
    }
step-label = Palier
step-automatic = automatique
step-about = De combien la part augmente à chaque fois. Un palier plus grand va plus vite, mais peut changer les gagnants.
fill-label = Utiliser le reste
fill-name = { $fill ->
       *[utilitarian] Selon le soutien
        [spent-score] Par score dépensé
        [phragmen] En rechargeant les comptes (Phragmén)
        [none] Ne pas l’utiliser
    }
fill-about = { $fill ->
       *[utilitarian] Parcourt les perdants par { $per_cost ->
            [yes] nombre de voix pour leur coût
           *[no] nombre de voix
        } et ajoute ceux qui rentrent encore. Aucun compte ne paie.
        [spent-score] Les votants offrent ce qui leur reste, et la meilleure offre gagne, même si elle ne suffit pas.
        [phragmen] Tous les comptes se rechargent au même rythme, jusqu’à ce que les soutiens d’un perdant aient assez.
        [none] { $of ->
            [seats] Les sièges que personne ne peut payer restent vides.
           *[money] L’argent que les soutiens d’aucun projet ne peuvent utiliser n’est pas dépensé.
        }
    }
compare-label = Comparer avec « les plus votés gagnent »
compare-about = Si les votants sont plus nombreux à obtenir davantage de leurs choix avec « les plus votés gagnent », ce résultat est adopté.
ties-label = { $place ->
        [1] En cas d’égalité
        [2] Si l’égalité persiste
       *[other] Et enfin
    }
tie-name = { $step ->
       *[cost] Le moins cher
        [votes] Celui qui a le plus de voix
        [order] Le premier de la liste
        [lot] Celui qui est tiré au sort
    }
ties-about = Départage deux concurrents exactement à égalité dans un tour. Avec la même graine, un tirage donne toujours le même résultat : chacun peut donc le refaire.
seed-label = Graine du tirage
seed-unusable = Il faut un texte, sans virgule.
minimum-label = Minimum de voix
minimum-none = aucun
minimum-about = Il faut au moins ce nombre de voix ou de points pour gagner.
