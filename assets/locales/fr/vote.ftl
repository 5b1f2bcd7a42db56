# Model-made translation. Corrections are welcome: see docs/languages.md.

refused-files = Ces { $count } fichiers n’ont pas pu être ouverts comme un seul vote.
pots-table = C’est un tableau, ou un autre fichier qui demande un aperçu. Ouvrez-le seul, enregistrez-le en fichier .pb depuis « Partager », puis ouvrez toutes les enveloppes ensemble.
answer-join = { $join ->
       *[ids] Même identifiant, même personne
        [none] Une personne différente par bulletin
        [unknown] Je ne sais pas : montrer chaque enveloppe à part
    }
progress-pot = Enveloppe { $pot } sur { $pots }
progress-comparing = Décompte du vote selon les autres façons de compter…
brief-unfinished = Ce document a été imprimé avant la fin des autres décomptes.
brief-check-about = Seul le décompte enveloppe par enveloppe est vérifié, et aucun des autres décomptes.
mine-vote-facts = Enveloppes : { $pots } · Bulletins : { $ballots } · Projets : { $projects }

scope-label = Affichage
scope-whole = Les { $pots } enveloppes, séparément
scope-merged = Toutes les enveloppes réunies
scope-by-district = Toutes les enveloppes réunies, par secteur
scope-pot = Enveloppe : { $pot }
method-by-pot = { $rule }, par enveloppe
method-merged = { $rule }, enveloppes réunies
method-utility = { $rule } ({ $utility ->
       *[cost] selon le coût
        [points] selon les points
    })
home-several = Plusieurs secteurs
home-none = Aucun secteur

pot-city-wide = Toute la ville
pot-heading = Enveloppe
pot-budget = Budget
pot-winners = { $winners } sur { $projects }
pots-listed = Les { $pots } enveloppes, une par une
pot-one-of = C’est l’une des { $pots } enveloppes. Ses votants ont peut-être aussi voté pour d’autres.
pot-see-all = Voir le vote entier
vote-nothing = { $nothing ->
        [one] { $nothing } personne sur { $voters } ({ $part }) n’a obtenu aucun de ses choix.
       *[other] { $nothing } personnes sur { $voters } ({ $part }) n’ont obtenu aucun de leurs choix.
    }
vote-incomplete = Il semble manquer une enveloppe à ce scrutin, et ces chiffres ne l’incluent pas.
would-vote-nothing = { $nothing ->
        [one] { $nothing } personne sur { $voters } ({ $part }) n’aurait obtenu aucun de ses choix.
       *[other] { $nothing } personnes sur { $voters } ({ $part }) n’auraient obtenu aucun de leurs choix.
    }

pot-which-district = Dans quel secteur avez-vous voté ?
pot-no-district = Aucun : seulement pour toute la ville
pot-elsewhere = Cette enveloppe n’est pas de celles choisies plus haut, mais vos choix y comptent encore.
pot-forget = Les retirer
vote-equal-part = Le total des enveloppes, divisé par { $voters } { $voters ->
        [one] personne
       *[other] personnes
    }.
vote-receipt-account = Votre compte dans « { $pot } »
vote-receipt-watch = Regarder le décompte de cette enveloppe
vote-receipt-merged = Et si toutes les enveloppes étaient réunies ?

compare-link = Comparer les façons de compter
compare-brief = Synthèse à imprimer
compare-intro = Ce vote a { $pots } enveloppes budgétaires. « Par enveloppe » les garde séparées. « Enveloppes réunies » les additionne, et donne à chaque personne une seule part pour tous ses choix.
compare-other-rule = La règle choisie, « { $rule } », ne donne de compte à personne. Cette comparaison utilise donc les parts égales.
compare-nothing-heading = Qui n’obtient rien ?
compare-measures = Toutes les façons de compter
compare-method = Façon de compter
compare-nothing = Personnes sans rien
compare-nothing-part = Proportion des personnes
compare-gap = Écart des secteurs
compare-projects = Projets
compare-spent = Leur coût
compare-measures-about = Chaque personne compte une fois ({ $voters } en tout). L’écart des secteurs dit de combien un secteur s’éloigne en moyenne de sa juste portion : 0,2 signifie 20 % de trop ou de moins. « Selon le coût », un projet vaut ce qu’il coûte. « Selon les points », les projets se valent, qu’ils soient chers ou non.
compare-districts-heading = Quels secteurs y gagnent ou y perdent ?
compare-districts = Ce que chaque secteur reçoit de sa juste portion
compare-districts-about = La juste portion d’un secteur vient du budget total, réparti selon le nombre de votants. Le secteur reçoit le coût de chaque gagnant dans la mesure où ses votants l’ont soutenu. 100 %, c’est exactement sa portion.
compare-district = Secteur
compare-fair-part = Juste portion
compare-map = Secteurs qui y gagneraient ou y perdraient
compare-map-about = De « { $first } » à « { $merged } », en pourcentage de la juste portion de chaque secteur. Un secteur est placé au milieu de ses projets.
compare-map-gains = Y gagnerait
compare-map-loses = Y perdrait
compare-no-districts = Les fichiers ne nomment aucun secteur. Il n’y en a donc pas à comparer.
compare-no-map = Il n’y a pas de carte, car les fichiers donnent trop peu de coordonnées.
compare-changed = Quels projets changent ?
compare-changes = « { $name } » ajouterait { $came } { $came ->
        [one] projet
       *[other] projets
    } et en retirerait { $went }, par rapport à « { $first } ».
compare-dearest = Voici les { $shown } plus chers sur { $count }.
figure-csv = Enregistrer en CSV

brief-heading = Synthèse
brief-rules-differ = Ce sont les règles de la première enveloppe. D’autres ont leurs propres réglages par défaut, indiqués dans leurs rapports.
brief-merged-rules = Dans les enveloppes réunies, une case cochée vaut 1 point et un classement vaut les points Borda de son enveloppe. Sauf si d’autres règles ont été choisies, les projets sont évalués selon le coût, et la part augmente tant que le budget le permet.
vote-nothing-untold = Il semble manquer une enveloppe : on ne peut donc pas dire combien de personnes n’ont rien obtenu.
facts-ballots = Bulletins : { $ballots } · Projets : { $projects } · { $budget }

## The comparison’s conclusion, and the city’s own limits

would-conclusion = Avec « { $rule } », { $ours ->
        [0] tout le monde aurait obtenu quelque chose
        [one] { $ours } personne n’aurait rien obtenu
       *[other] { $ours } personnes n’auraient rien obtenu
    }. Dans le résultat officiel, ce nombre était de { $real }.
conclusion = Avec « { $rule } », le nombre de personnes sans rien { $would ->
        [yes] aurait été
       *[no] est
    } de { $ours }. Avec les plus votés, il aurait été de { $greedy }.
own-limits-ignored = Les simulations ignorent les limites propres à la ville.
own-limits-under = Sur les { $winners } qui auraient gagné avec « { $rule } », { $under } étaient sous le minimum de voix de la ville.
own-limits-applied = Les simulations respectent les limites propres à la ville.
own-limits-not-merged = Les enveloppes fusionnées n’ont pas de telles limites.
own-limits-switch = Appliquer le minimum et les limites de la ville
compare-pots = Par quartier, et avec les enveloppes fusionnées
compare-who-is-who = Si vous le savez, indiquez-le. Une copie du scrutin s’ouvrira.
