# Model-made translation. Corrections are welcome: see docs/languages.md.

## Names and small phrases

bare-name = { $of ->
        [seats] Candidat
       *[money] Projet
    } { $label }
quoted = « { $text } »
voters = { $count ->
        [one] { $count } votant
       *[other] { $count } votants
    }
total = { $total } { $kind ->
       *[approval] voix
        [score] { $count ->
            [one] point
           *[other] points
        }
        [ranked] { $count ->
            [one] point de rang
           *[other] points de rang
        }
    }
choice = { $position ->
        [1] 1er choix
        [2] 2e choix
        [3] 3e choix
       *[other] { $position }e choix
    }
left = reste { $amount }
amount-each = { $amount } chacun
left-each = reste { $amount } chacun
unused = { $amount } sans emploi
unused-each = { $amount } sans emploi chacun
short-by = manque { $amount }
purse-left = Reste { $amount } { $of ->
        [seats] à pourvoir
       *[money] dans la caisse commune
    }
axis-voters = { $voters ->
        [one] { $voters } votant
       *[other] { $voters } votants, côte à côte
    }
axis-mixed = { $voters } votants, environ { $each } par colonne
axis-base-share = Part égale : { $share }
axis-raised-share = Augmentée à { $share }
axis-spared = Rien si les plus votés gagnent

## A project's row

heading-price = { $of ->
        [seats] { $kind ->
           *[approval] Pouvoir par soutien
            [score] Pouvoir par point
            [ranked] Derniers ajoutés
        }
       *[money] { $kind ->
           *[approval] Prix par soutien
            [score] Prix par point
            [ranked] Derniers ajoutés
        }
    }
heading-supporters = { $kind ->
       *[approval] Qui a voté pour
        [score] Qui l’a noté
        [ranked] Qui l’a classé
    }
heading-search = Avec { $position ->
        [1] les 1ers choix seuls
        [2] les 1ers et 2es choix
       *[other] les { $position } premiers choix
    }
heading-strength = { $kind ->
        [score] Points effectifs
       *[approval] Voix effectives
    }
heading-offer = Offre des soutiens
heading-outcome = Issue
heading-top-up = Recharge requise
heading-fits = { $of ->
        [seats] Siège libre ?
       *[money] Finançable ?
    }
status-filling = { $paid } sur { $cost }
status-up-to = jusqu’à { $price }
status-round = tour { $round }
status-funded = { $how } · tour { $round }
status-topped-up = recharge
status-offered = sur offres
status-ranked = { $position ->
        [1] 1er
        [2] 2e
        [3] 3e
       *[other] { $position }e
    } choix : { $price }
status-short = a { $held } sur { $cost }
status-in-reach = possible, plus bas
status-out = { $round ->
        [0] hors de portée
       *[other] sorti après tour { $round }
    }
status-fits = { $of ->
        [seats] oui
       *[money] oui
    }
status-too-dear = { $of ->
        [seats] complet
       *[money] trop cher
    }
status-withdrawn = retiré
status-over-budget = dépasse tout le budget
status-under-minimum = trop peu de voix
status-no-votes = sans voix

## The first scene

split-heading = Chaque votant a { $of ->
        [seats] un pouvoir de vote de { $share }
       *[money] { $share } à dépenser
    }
split = { $of ->
        [seats] Il y a { $voters ->
            [one] { $voters } votant
           *[other] { $voters } votants
        } pour { $budget } : chacun a donc un pouvoir de { $share }.
       *[money] { $voters ->
            [one] L’unique votant reçoit tout le budget, soit { $budget }.
           *[other] Le budget de { $budget } est partagé à égalité entre { $voters } votants : { $share } chacun.
        }
    }
split-how = { $kind ->
        [ranked] On essaie d’abord les premiers choix. Si rien n’est payable, on ajoute les deuxièmes, puis les troisièmes.
       *[other] { $of ->
            [seats] Un siège demande un pouvoir de vote de 1, que les soutiens d’un candidat doivent réunir.
           *[money] Un projet ne peut gagner que si ceux qui ont voté pour lui peuvent le payer ensemble.
        }
    }{ $kind ->
        [score] {" "}Plus on donne de points, plus on paie.
       *[other] {""}
    }
split-offers = Chaque votant offre tout ce qu’il a à son préféré, et moins aux autres. { $of ->
        [seats] Le candidat qui a la meilleure offre gagne.
       *[money] Le projet qui a la meilleure offre gagne.
    }
split-heading-raised = Chacun peut { $of ->
        [seats] utiliser un pouvoir de vote de
       *[money] dépenser jusqu’à
    } { $share }
split-raised-anyway = Ces règles augmentent la part de chacun autant que possible, jusqu’à { $share }.
split-limit = { $of ->
        [seats] Il n’y a toujours que { $budget }.
       *[money] Personne n’ajoute d’argent : le budget reste de { $budget }.
    }
split-raised = Mais tous n’utilisent pas leur part : on ne { $of ->
        [seats] pourvoirait que { $spent }.
       *[money] financerait que { $spent } de projets.
    } La part de chacun monte donc à { $share }.
greedy-opening = Cette règle n’a pas de comptes. { $of ->
        [seats] Les candidats les plus votés l’emportent, pour { $budget }.
       *[money] On suit la liste par nombre de voix, et on paie chaque projet qui rentre encore dans le budget de { $budget }.
    }

## A round

round-heading = Tour { $round } sur { $rounds } : on { $of ->
        [seats] élit
       *[money] finance
    } { $project }
round-heading-long = Tour { $round } sur { $rounds }. { $of ->
        [seats] On élit
       *[money] On finance
    } : { $project }
round-heading-leftover = Tour { $round } sur { $rounds } : { $of ->
        [seats] { $project } prend un siège restant
       *[money] l’argent restant finance { $project }
    }
accounts-done = { $of ->
        [seats] Plus aucun candidat ne réunit assez de pouvoir, et il reste { $left } à pourvoir.
       *[money] Les soutiens ne peuvent plus rien payer, mais il reste { $left }.
    }
wins-free = Il est soutenu et ne coûte rien : personne n’a à payer.
caption-left = Il reste { $left }, { $why ->
        [too-little] trop peu pour ce qui est encore en lice.
        [unaffordable] car les soutiens d’aucun perdant n’ont assez pour le payer.
        [uneven] car aucun perdant ne se partage en parts égales que ses soutiens puissent payer.
        [all-funded] car il n’y a rien d’autre sur la liste.
        [stopped] car le suivant de la liste ne rentre pas, et cette règle n’en saute aucun.
       *[no-loser] car ces règles ne laissent rien d’autre gagner.
    }
caption-leftover = { $of ->
        [seats] Il prend { $cost } sur le reliquat
       *[money] Le reliquat paie { $cost }
    }
caption-purse = { $of ->
        [seats] Il prend { $cost }
       *[money] La caisse commune paie { $cost }
    }
caption-helped = { $of ->
        [seats] Ses soutiens sont dispensés de { $rest }
       *[money] La caisse commune ajoute { $rest } pour ses soutiens
    }
caption-topped-up = Chaque compte est rechargé, puis { $who } { $payers ->
        [one] paie
       *[other] paient ensemble
    } { $cost }
caption-together = { $payers ->
        [one] { $who } paie { $cost }
       *[other] { $who } paient ensemble { $cost }
    }
caption-pays = { $payers ->
        [one] { $who } paie
       *[other] { $who } paient chacun
    } { $is_even ->
        [yes] { $price }
       *[no] jusqu’à { $price }
    }{ $kind ->
        [score] {" "}par point
       *[approval] {""}
    }
caption-ranked = { $pays }, { $position ->
        [1] et les premiers choix suffisent.
       *[other] dès que les { $position } premiers choix comptent.
    }
caption-rival = { $pays } ; { $rival } a plus de soutien, mais est hors de portée.
caption-round = { $pays }{ $why ->
        [price] , et aucun autre ne demande moins.
        [short] {" "}; les soutiens des rivaux plus populaires n’ont plus assez.
        [out-of-reach] {" "}; les plus soutenus sont hors de portée.
        [offer] , et aucune offre n’est meilleure.
        [top-up] , car la somme y est réunie en premier.
        [value] {" "}; c’est le plus soutenu pour son coût.
       *[support] , et aucun autre en lice n’est plus soutenu.
    }
caption-raised = Beaucoup de choix vont perdre, et { $of ->
        [seats] leur pouvoir dormirait : chacun peut donc utiliser
       *[money] leur argent dormirait : chacun peut donc dépenser
    } jusqu’à { $share }, au lieu de { $base }.
caption-phragmen = Tous les comptes croissent au même rythme, et les premiers soutiens à réunir assez le dépensent pour leur choix.
caption-no-skip = Cette règle n’a pas de comptes : elle descend la liste par nombre de voix, jusqu’au premier qui ne rentre pas.
caption-greedy = Cette règle n’a pas de comptes : elle descend la liste par nombre de voix, et prend tout ce qui rentre.
wins-price = { $of ->
        [seats] Ce siège demande le moins de pouvoir de vote { $kind ->
            [score] par point.
           *[approval] à chaque soutien.
        }
       *[money] Il a le prix le plus bas { $kind ->
            [score] par point.
           *[approval] par soutien.
        }
    }
wins-full-strength = Il mène avec { $votes }.
wins-part-strength = Il mène, même si son total ({ $votes }) ne vaut que { $strength } : un soutien à court d’argent compte moins.
wins-first-choice = Les premiers choix suffisent, et c’est lui qui demande le moins à chacun.
wins-later-choice = { $before ->
        [1] Les premiers choix ne peuvent rien payer seuls : on ajoute les deuxièmes.
        [2] Les deux premiers choix ne peuvent rien payer : on ajoute les troisièmes.
       *[other] Les { $before } premiers choix ne peuvent rien payer : on élargit aux { $position } premiers.
    } C’est lui qui demande le moins.
wins-offer = Ses soutiens offrent { $offer }, la meilleure offre{ $per_cost ->
        [yes] {" "}pour son coût.
       *[no] .
    }
wins-top-up = { $none ->
        [yes] Ses soutiens ont déjà juste assez : aucune recharge n’est nécessaire.
       *[no] Tous les comptes se rechargent au même rythme. Après { $credit } chacun, ses soutiens sont les premiers à avoir assez.
    }
wins-unwanted = Il n’a aucune voix, mais ceux qui en ont ne rentrent plus.
wins-value = Avec { $total }, il a le plus de soutien pour son coût parmi ceux qui rentrent.
wins-total = Avec { $total }, il mène parmi { $of ->
        [seats] les non-élus.
       *[money] ceux qui rentrent.
    }
wins-tie = À égalité avec { $rivals ->
        [one] { $rivals } autre
       *[other] { $rivals } autres
    }, il passe d’abord, car { $reason }.

pays-evenly = { $supporters ->
        [one] Son unique soutien paie { $price }
       *[other] Ses { $supporters } soutiens paient { $price }
    }{ $kind ->
        [score] {" "}par point donné.
       *[approval] { $supporters ->
            [one] .
           *[other] {" "}chacun.
        }
    }
pays-short = Un partage égal ferait { $even } { $kind ->
        [score] par point
       *[approval] chacun
    }, mais { $short } de ses { $supporters } soutiens { $short ->
        [one] est à court.
       *[other] sont à court.
    }
pays-shorter = Les autres doivent alors donner plus, et { $more ->
        [one] { $more } autre est à court.
       *[other] { $more } autres sont à court.
    }
pays-more = { $full ->
        [one] L’autre compense
       *[other] Les { $full } autres compensent
    }, avec { $price }{ $kind ->
        [score] {" "}par point.
       *[approval] { $full ->
            [one] .
           *[other] {" "}chacun.
        }
    }
pays-keener = { $voters ->
        [one] Un votant qui l’a mieux classé donne d’abord tout ce qu’il a.
       *[other] { $voters } votants qui l’ont mieux classé donnent d’abord tout ce qu’ils ont.
    }
pays-at-position = { $voters ->
        [one] { $voters } votant qui l’a
       *[other] { $voters } votants qui l’ont
    } classé { $position ->
        [1] premier
        [2] deuxième
        [3] troisième
       *[other] { $position }e
    } { $voters ->
        [one] paie { $price }.
       *[other] paient { $price } chacun.
    }
pays-less = { $voters ->
        [one] { $voters } autre a moins que cela et donne tout.
       *[other] { $voters } autres ont moins que cela et donnent tout.
    }
pays-everything = { $supporters ->
        [one] Son unique soutien donne tout ce qu’il a.
       *[other] Ses { $supporters } soutiens donnent tout ce qu’ils ont.
    }
pays-offers-and-purse = Les offres sont payées en entier, et le reste ({ $rest }) { $of ->
        [seats] n’est pas exigé.
       *[money] vient de la caisse commune.
    }
pays-offers-exactly = C’est juste assez : chacun paie toute son offre.
pays-part-of-offers = Il ne faut que { $cost } : chacun paie { $percent } % de son offre.
pays-budget = { $of ->
        [seats] Il prend { $cost }.
       *[money] La caisse commune paie { $cost }.
    }
pays-leftover = { $of ->
        [seats] Il prend { $cost }, et aucun compte ne paie.
       *[money] La caisse commune paie { $cost } ; les comptes, rien.
    }

leaves = Il reste { $left }.
emptied = { $who ->
        [all] { $voters ->
            [one] Il a épuisé sa
           *[other] Ils ont épuisé leur
        }
       *[some] { $voters ->
            [one] { $voters } d’entre eux a épuisé sa
           *[other] { $voters } d’entre eux ont épuisé leur
        }
    } part de { $share }.
dropped = { $projects } { $count ->
        [one] quitte la course : ses soutiens
       *[other] quittent la course : leurs soutiens
    } n’ont plus assez.

## The last scene

ending-heading = Résultat : { $of ->
        [seats] { $count ->
            [0] personne n’est élu
            [one] { $count } candidat élu
           *[other] { $count } candidats élus
        }
       *[money] { $count ->
            [0] aucun projet financé
            [one] { $count } projet financé
           *[other] { $count } projets financés
        }
    }
ending-heading-named = Résultat : on { $of ->
        [seats] élit
       *[money] finance
    } { $winners }
surprise = { $winner } gagne avec { $few }, mais { $losers } { $count ->
        [one] perd
       *[other] perdent
    } avec { $many }. Pourquoi ?
surprise-spent = { $voters ->
        [one] Le soutien
       *[other] Les { $voters } soutiens
    } { $count ->
        [one] du perdant
       *[other] des perdants
    } { $voters ->
        [one] avait
       *[other] avaient
    } aidé à { $of ->
        [seats] élire { $winners }. Il restait trop peu de pouvoir pour un autre siège : { $held }, alors qu’il faut { $cost }.
       *[money] payer { $winners } : il ne restait que { $held }, et il fallait { $cost }.
    }
earlier-winners = { $count ->
        [one] { $count } autre gagnant
       *[other] { $count } autres gagnants
    }
surprise-kept = { $voters ->
        [one] Le soutien du gagnant avait
       *[other] Les { $voters } soutiens du gagnant avaient
    } encore { $held }, et { $of ->
        [seats] un siège demande
       *[money] il fallait
    } { $cost }.
spared = Si les plus votés gagnaient, { $there ->
        [one] { $there } votant n’aurait
       *[other] { $there } votants n’auraient
    } rien ; ici, { $here ->
        [0] chacun a quelque chose.
       *[other] seulement { $here }.
    }
unspent = Le reste ({ $left }) suffit pour { $project }, mais ses soutiens n’ont que { $held }. Voilà pourquoi la plupart des règles augmentent la part.
stops-too-little = Le décompte s’arrête avec un reste de { $left }, trop peu pour ce qui est encore en lice.
stops-unaffordable = Le décompte s’arrête avec un reste de { $left }, car plus aucun groupe de soutiens ne peut payer.
stops-next = Une part de { $share } demanderait { $spent }, ce qui est trop.
left-out = { $voters ->
        [0] Chaque votant a obtenu au moins un de ses choix.
        [one] { $voters } votant n’a eu aucun de ses choix.
       *[other] { $voters } votants n’ont eu aucun de leurs choix.
    }
favourite-short = Rien n’a plus de soutien que { $project }, mais ses votants avaient trop peu pour payer.

## Show the maths

maths-greedy = On trie par total décroissant. On prend chacun de ceux qui rentrent dans ce qui reste.
maths-share = part = { $of ->
        [seats] sièges
       *[money] budget
    } ÷ votants = { $budget } ÷ { $voters } = { $share }
maths-raised = Tout le décompte est refait à chaque multiple de { $step } au-delà. Celui montré ici a une part de { $share }.
maths-left = reste : { $budget } − { $spent } = { $left }
maths-left-raised = Les comptes ont été augmentés : leur solde dépasse donc ce qui reste vraiment.
maths-cap = En général, x est le plus petit montant pour lequel les paiements des soutiens, { $kind ->
        [score] min(solde ; x × points),
       *[approval] min(solde ; x),
    } totalisent { $cost }.
maths-cap-ranked = Ceux qui le classent avant le rang { $position } paient tout leur solde. Ceux du rang { $position } paient min(solde ; x), avec le plus petit x qui couvre le reste.
maths-even = x = { $cost } ÷ { $total } = { $price }
maths-uneven = x = ({ $cost } − { $others } de ceux qui donnent tout) ÷ { $full } = { $price }
maths-strength = force = coût ÷ x = { $cost } ÷ { $price } = { $strength }. La plus grande force gagne.
maths-offer = Chaque soutien offre min(solde ; part × points ÷ la plus haute note de tous les bulletins).
maths-factor = fraction payée = min(1 ; { $cost } ÷ { $offer }) = { $factor }
maths-top-up = recharge = ({ $cost } − { $held } de solde) ÷ { $supporters } = { $credit }
maths-exact = Seul l’affichage est arrondi : le décompte utilise { $fraction }.

## Following a voter or a project

ballot = Vote pour { $projects }.
ballot-blank = Un bulletin blanc.
statement-voter = { $voters ->
        [one] Un votant
       *[other] Chacun de ces { $voters } votants
    }
statement-average = Leur compte moyen.
statement-supporters = Il lui faut { $cost }. { $voters ->
        [0] Personne n’a voté pour lui.
        [one] Son unique soutien :
       *[other] Ses { $voters } soutiens réunis :
    }
statement-support = Il lui faut { $cost }. Soutiens : { $voters }.
statement-untracked = L’image ne suit pas leur argent. Pour en savoir plus, ouvrez le projet dans les résultats.
statement-dropped = Sorti après le tour { $round } : il ne restait que { $held }.
statement-funded = Gagne au tour { $round } : { $how }.
statement-payers = { $voters ->
        [one] { $voters } soutien a payé
       *[other] { $voters } soutiens ont payé
    }
statement-purse = { $of ->
        [seats] Payé par personne
       *[money] La caisse commune a payé
    }
statement-start = Au départ
statement-credited = Recharges
statement-others = { $count ->
        [one] { $count } autre
       *[other] { $count } autres
    }
statement-left = Reste

## Guessing a round's winner. $measure heads the figures, such as "Price per supporter".

guess-ask = Qui gagne le tour { $round } ?
guess-right = Oui, c’est { $winner }. { $measure } : { $theirs }, personne ne fait mieux.
guess-short = Pas { $guess } : ses soutiens n’ont que { $held }, et il faut { $cost }. C’est { $winner }.
guess-tied = Presque ! { $guess } fait aussi bien, mais { $winner } gagne au départage.
guess-beaten = Pas tout à fait. { $measure } : { $ours } pour { $guess }, mais { $theirs } pour { $winner }.
guess-wrong = Eh non. C’est { $winner }.
caption-payers = { $is_all ->
        [yes] { $payers ->
            [one] { $payers } soutien
           *[other] { $payers } soutiens
        }
       *[no] { $payers } de ses soutiens
    }
guess-later = Pas tout à fait. Un meilleur rang passe avant un prix plus bas : { $winner } est payable dès le choix { $position }, et { $guess } seulement au choix { $later }.
