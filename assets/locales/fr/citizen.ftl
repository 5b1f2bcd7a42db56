# Model-made translation. Corrections are welcome: see docs/languages.md.

## Filling in a ballot

ballot-search = Chercher par nom ou numéro
ballot-none-found = Rien ne porte ce nom.
ballot-more = { $count ->
        [one] { $count } autre n’est pas affiché. La recherche permet de le trouver.
       *[other] { $count } autres ne sont pas affichés. La recherche permet de les trouver.
    }
ballot-points = Points pour { $project }
ballot-how = { $kind ->
       *[approval] Cochez ce pour quoi vous avez voté.
        [score] Saisissez les points que vous avez donnés.
        [ranked] Cochez vos choix dans l’ordre, votre préféré d’abord.
    }
ballot-clear = Recommencer

## My receipt

my-vote-heading = { $of ->
        [seats] À quoi a servi mon vote ?
       *[money] Où est allé mon argent ?
    }
my-vote-private = Les bulletins sont anonymes : personne d’autre ne sait lequel est le vôtre. Votre saisie n’est ni envoyée ni enregistrée, et disparaît au rechargement.
my-vote-linked = Ce reçu correspond aux choix du lien que vous avez ouvert.
my-vote-waiting = Votre reçu apparaît ici à mesure que vous remplissez le bulletin.
my-vote-by-id = Ou chercher un votant
my-vote-id = Identifiant ou numéro du votant
my-vote-whose = Ce reçu appartient à : { $id }
my-vote-find = Chercher
my-vote-see = Voir mon reçu
my-vote-chosen = { $count } choix
my-vote-watch = Suivre mon compte
my-vote-image = Enregistrer l’image
my-vote-share = Copier un lien
my-vote-shared = Le lien est copié. Toute personne qui l’ouvre voit ce bulletin.
print = Imprimer
receipt-title = Votre reçu
receipt-hypothetical = Simulation : personne n’a déposé exactement ce bulletin. Voici ce qu’il aurait payé aux prix du vrai décompte.
receipt-blank = Ce bulletin est blanc : il n’a donc rien payé.
receipt-won = { $chosen ->
        [one] { $won ->
            [0] Votre unique choix a perdu.
           *[other] Votre unique choix a gagné.
        }
       *[other] { $won ->
            [0] Aucun de vos { $chosen } choix n’a gagné.
            [one] { $won } de vos { $chosen } choix a gagné.
           *[other] { $won } de vos { $chosen } choix ont gagné.
        }
    }
receipt-share = { $of ->
        [seats] Votre pouvoir de vote
       *[money] Votre part
    }
receipt-credited = Quand personne ne pouvait payer, tous les comptes ont reçu la même recharge.
receipt-left = Reste
receipt-share-heading = Pourquoi { $of ->
        [seats] un pouvoir de vote de { $share } ?
       *[money] { $share } ?
    }
receipt-left-heading = Qu’est devenu le reste ?
receipt-leftover-heading = { $of ->
        [seats] Vos choix élus aux sièges restants
       *[money] Vos choix financés avec l’argent restant
    }
receipt-lost-heading = Vos choix qui ont perdu
receipt-lost = { $why }. Il lui fallait { $cost }.
receipt-alike = { $voters ->
        [one] { $voters } votant a déposé
       *[other] { $voters } votants ont déposé
    } exactement ce bulletin.
terms-in-round = Tour { $round }. { $terms }
terms-free = Il n’a rien coûté.
terms-purse = { $of ->
        [seats] Ce siège n’a demandé de pouvoir de vote à personne.
       *[money] La caisse commune l’a payé.
    }
terms-others = { $others ->
        [0] Personne d’autre n’a payé.
        [one] { $others } autre votant a payé avec vous.
       *[other] { $others } autres votants ont payé avec vous.
    }
terms-empty = Il ne vous restait rien. { $others ->
        [0] Aucun autre votant n’a payé non plus.
        [one] { $others } autre votant a payé.
       *[other] { $others } autres votants ont payé.
    }
terms-ran-out = On vous demandait { $asked }, mais vous n’aviez plus assez et avez payé moins. { terms-others }
terms-ranked-higher = Vous l’aviez bien classé : vous avez donc payé en premier, avec tout ce que vous aviez. { terms-others }
terms-ranked-lower = Ceux qui l’avaient mieux classé que vous ont tout payé.
terms-offered = Vous avez payé { $part } de votre offre. { terms-others }
terms-topped-up = Ses soutiens ont donné tout ce qu’ils avaient. { terms-others }
terms-filled = Il a été ajouté pour { $of ->
        [seats] pourvoir les sièges restants.
       *[money] utiliser l’argent restant.
    }
left-why = { $of ->
        [seats] Votre pouvoir de vote ne peut aller qu’aux candidats que vous avez choisis.
       *[money] Votre part ne peut aller qu’aux projets que vous avez choisis.
    }
left-was-limit = Une part augmentée est un plafond : ce qui n’a pas servi n’a jamais été mis de côté.
left-went-back = Ce que les votants n’ont pas utilisé { $of ->
        [seats] a laissé des sièges libres.
       *[money] est resté dans la caisse commune.
    }
left-filled = { $of ->
        [seats] On a attribué { $amount }
       *[money] La caisse commune a donné { $amount }
    } à { $winners ->
        [one] { $winners } gagnant de plus.
       *[other] { $winners } gagnants de plus.
    }
left-unspent = À la fin, il restait { $amount } { $of ->
        [seats] à pourvoir.
       *[money] dans le budget.
    }
left-none-unspent = À la fin, { $of ->
        [seats] tous les sièges étaient pourvus.
       *[money] tout le budget était dépensé.
    }
other-rule-same = Cela n’aurait rien changé pour vos choix.
other-rule-count = { $theirs ->
        [0] Aucun de vos choix n’aurait gagné.
        [one] { $theirs } de vos choix aurait gagné, contre { $ours } ici.
       *[other] { $theirs } de vos choix auraient gagné, contre { $ours } ici.
    }
other-rule-gained = Vous auriez obtenu { $projects }.
other-rule-lost = Vous n’auriez pas obtenu { $projects }.
mine-label = Mon compte
mine-has = Vous avez { $left }.
mine-pays = { $done ->
        [yes] Vous avez payé { $paid }. Il reste { $left }.
       *[no] Vous payez { $paid } sur { $left }.
    }
mine-free = Vous l’avez choisi et ne payez rien. Vous avez { $left }.
mine-not-chosen = Vous ne l’avez pas choisi : vous gardez { $left }.

## A project's page

project-all = Tous les résultats
project-watch = Le voir sur la scène
project-working = Sur la trace de l’argent…
project-won = { $of ->
        [seats] Siège obtenu
       *[money] Il a gagné
    } au tour { $round } sur { $rounds }.
project-payers = Qui a payé ?
project-cost = { $of ->
        [seats] Un siège demande
       *[money] Il coûte
    }
payers-each = { $voters ->
        [one] { $voters } votant a payé { $price }
       *[other] { $voters } votants ont payé { $price } chacun
    }
payers-range = { $voters ->
        [one] { $voters } votant a payé
       *[other] { $voters } votants ont payé
    } entre { $least } et { $most }
payers-ran-out = Il ne restait rien de plus à donner.
payers-nothing = { $voters ->
        [one] { $voters } soutien n’a
       *[other] { $voters } soutiens n’ont
    } rien payé
payers-nothing-why = Leur compte était vide{ $ranked ->
        [yes] , ou ils l’avaient classé trop bas pour devoir payer.
       *[no] .
    }
project-lost-because = Il a perdu. { $why }.
project-never = Il a perdu, car il avait trop peu de soutiens{ $of ->
        [seats] .
       *[money] {" "}pour son coût.
    } { $voters ->
        [one] Son unique soutien avait
       *[other] Ses { $voters } soutiens avaient en tout
    } { $held }, et il fallait { $cost }.
project-fell = Il a perdu, car ses soutiens { $of ->
        [seats] ont utilisé leur pouvoir de vote pour d’autres candidats de leur choix.
       *[money] ont dépensé leur argent pour d’autres projets de leur choix.
    } { $voters ->
        [one] Son unique soutien avait
       *[other] Ses { $voters } soutiens avaient
    } { $held } au départ. Après le tour { $round }, il ne restait que { $left }, et il fallait { $cost }.
project-no-room = Il a perdu, car d’autres sont passés avant. { $of ->
        [seats] Après le tour { $round }, il ne restait aucun siège.
       *[money] Après le tour { $round }, il ne restait que { $left } dans le budget, et il fallait { $cost }.
    }
project-no-leftover = { $of ->
        [seats] Son tour venu, il ne restait plus de siège.
       *[money] Son tour venu, l’argent restant ne suffisait pas.
    }
project-no-fill = Avec ces règles, seuls ses propres soutiens pouvaient payer pour lui.
project-elsewhere = { $source } : { $wins ->
        [yes] il gagne.
       *[no] il perd.
    }
trail-heading = Où est allé { $of ->
        [seats] le pouvoir de vote
       *[money] l’argent
    } de ses soutiens
trail-start = Au départ, ils avaient
trail-shares = { $voters } × { $share }
trail-round = A gagné le tour { $round }
trail-left = Reste après le tour { $round }
trail-rounded = Chaque montant est arrondi : le total peut ne pas tomber juste.
trail-later = Ce qu’ils ont payé ensuite
trail-end = Reste à la fin
race-own = { $of ->
        [seats] Ce candidat
       *[money] Ce projet
    }
race-winner = Le gagnant du tour
race-title = { $measure ->
       *[votes] Ses voix effectives
        [price] Son prix
        [rank] Le rang jusqu’où il a fallu descendre
        [offer] L’offre de ses soutiens
        [payers] Combien pouvaient partager son coût
    }, tour par tour
race-about = { $measure ->
       *[votes] Un soutien à court d’argent compte pour moins d’une voix. À chaque tour, celui qui a le plus de voix effectives gagne.
        [price] Quand des soutiens sont à court, les autres doivent payer plus. À chaque tour, le prix le plus bas gagne.
        [rank] À chaque tour, le gagnant est le projet qui oblige à descendre le moins bas dans les classements, puis celui qui demande le moins.
        [offer] Les soutiens offrent une partie de ce qui leur reste. À chaque tour, la meilleure offre gagne.
        [payers] Seuls comptent les soutiens qui peuvent payer une part égale. À chaque tour, le plus grand nombre de payeurs gagne.
    }
rescue-heading = Qu’est-ce qui l’aurait fait gagner ?
rescue-working = Nouveau décompte de tout le scrutin, avec des changements…
rescue-cost = Il gagne s’il coûte { $wins } au lieu de { $cost }. À { $loses }, il perd.
rescue-no-cost = Il a perdu à tous les coûts plus bas que nous avons essayés.
rescue-voters = Il gagne avec { $wins ->
        [one] { $wins } votant de plus
       *[other] { $wins } votants de plus
    } { $alone ->
       *[yes] pour lui seul
        [no] pour lui
    }{ $kind ->
        [score] , avec une note de { $points }
       *[approval] {""}
    }.{ $loses ->
        [0] {""}
       *[other] {" "}Avec { $loses } de plus, il perd.
    }
rescue-companions = Pour que leur bulletin soit valable, ils soutiennent aussi { $projects }{ $kind ->
       *[approval] {""}
        [score] , avec la plus basse note donnée
        [ranked] , à un rang inférieur
    }.
rescue-beyond-voters = Des votants en plus n’auraient pas pu le faire gagner.
rescue-no-voters = Nous n’avons trouvé aucun nombre de votants en plus qui le fasse gagner.
rescue-about = Chaque chiffre vient d’un vrai décompte, refait avec les mêmes règles. Nous n’avons pas tout essayé, et un changement plus grand n’aide pas toujours.
rescue-try = Essayer

## What if

what-if-heading = Et si… ?
what-if-about = Essayez un changement sur une copie du scrutin. Le vrai résultat reste intact.
what-if-rules = Règles
what-if-same-rules = Les vraies règles
what-if-project = Modifier un { $of ->
        [seats] candidat
       *[money] projet
    }
what-if-choose = Choisir…
what-if-voters = Votants en plus, pour lui seul
what-if-voters-among = Votants en plus pour lui, et pour { $projects } afin que le bulletin soit valable
what-if-withdraw = Retiré
what-if-forget = Annuler ce changement
what-if-reset = Tout annuler
what-if-waiting = Faites un changement pour voir quels gagnants entrent et sortent.
what-if-real = Vrai résultat
what-if-changed = Et si…
what-if-came = Gagnerait, mais a perdu en réalité
what-if-went = Perdrait, mais a gagné en réalité
what-if-yours = Vous avez modifié celui-ci.
what-if-same = Les gagnants seraient les mêmes.
what-if-open = Ouvrir comme nouveau scrutin
what-if-title = Et si : { $title }

## Who is served, in the comparison

fair-about = « Juste » peut vouloir dire bien des choses. En voici plusieurs, mesurées sur ce scrutin.
fair-working = Mesure en cours…
fair-alone = Dans ce décompte, les plus votés gagnent. Choisissez les parts égales dans Règles pour comparer les deux.
fair-official-same = Les gagnants officiels sont les mêmes qu’avec « { $rule } ».
fair-better = « { $rule } » fait mieux
fair-level = Pas de différence
fair-nothing = La proportion de votants qui n’obtiennent aucun de leurs choix est de { $ours }. Si les plus votés gagnent, elle est de { $greedy }.
fair-winners = En moyenne, un votant obtient { $ours } de ses choix. Si les plus votés gagnent, il en obtient { $greedy }.
fair-money = En moyenne, les choix gagnants d’un votant coûtent { $ours } en tout. Si les plus votés gagnent, ils coûtent { $greedy }.
fair-by-voter = Ce que chaque votant obtient
fair-by-project = Ce qui gagne
fair-by-group = Qui en profite
fair-nothing-title = Votants qui n’obtiennent aucun de leurs choix
fair-nothing-about = Plus la barre est courte, mieux c’est.
fair-money-title = Coût total des choix gagnants d’un votant
fair-money-about = Pour chaque décompte, les votants sont triés selon cette somme, puis répartis en cinq groupes égaux.
fair-part = { $part ->
        [1] Le cinquième le moins servi
        [2] Le deuxième cinquième
        [3] Le cinquième du milieu
        [4] Le quatrième cinquième
       *[5] Le cinquième le mieux servi
    }
fair-dots-title = { $kind ->
       *[approval] Voix
        [score] Points
        [ranked] Points de rang
    } selon le coût
fair-dots-about = Chaque marque est un projet. Les plus populaires sont en haut, les plus chers à droite.
class-wins = { $both ->
        [yes] Gagne dans les deux cas
       *[no] Gagne
    }
class-loses = { $both ->
        [yes] Perd dans les deux cas
       *[no] Perd
    }
class-only = Ne gagne qu’avec « { $rule } »
fair-topic = { $topic ->
       *[category] Catégorie
        [district] Secteur
    }
fair-topic-title = { $topic } : soutien et { $of ->
        [seats] sièges
       *[money] dépenses
    }
fair-topic-about = Chaque barre est une partie du total. Plus la barre d’un décompte est proche du soutien des votants, plus il est proportionnel.
fair-support = Soutien des votants
fair-unnamed = Non précisé
fair-map-title = Les projets sur la carte
fair-map-about = Le nord est en haut.{ $missing ->
        [0] {""}
        [one] {" "}{ $missing } projet n’a pas de position utilisable dans le fichier.
       *[other] {" "}{ $missing } projets n’ont pas de position utilisable dans le fichier.
    }
fair-map-place = Latitude, longitude
fair-map-scale = { $distance } km
fair-attribute = { $attribute ->
       *[age] Âge
        [sex] Sexe
        [neighborhood] Quartier
        [district] Secteur
    }
fair-women = Femmes
fair-men = Hommes
fair-group-nothing = { $attribute } : votants qui n’obtiennent rien
fair-group-winners = { $attribute } : gagnants par votant
fair-hidden = { $groups ->
        [one] { $groups } groupe compte moins de { $least } votants et n’est pas affiché.
       *[other] { $groups } groupes comptent moins de { $least } votants et ne sont pas affichés.
    }
figure-table = Voir en tableau
figure-save = Enregistrer en SVG

## The report

record-heading = Rapport du décompte
record-date = Rapport établi le { $date }.
record-print = Imprimer ou créer un PDF
record-result = Le résultat
record-rules = Les règles
record-equal-shares = La méthode des parts égales donne à chaque votant, sur un compte, une part égale { $of ->
        [seats] des sièges
       *[money] du budget
    }. À chaque tour, un gagnant est payé avec les comptes de ceux qui l’ont choisi. { $kind ->
       *[approval] Tous paient autant, et ceux qui n’ont pas assez donnent ce qu’ils ont.
        [score] Ils paient en proportion des points donnés, et ceux qui n’ont pas assez donnent ce qu’ils ont.
        [ranked] On essaie d’abord les premiers choix, puis les deuxièmes, et ainsi de suite. Ceux qui l’ont le mieux classé paient en premier.
    } Les tours s’arrêtent quand plus rien ne peut être payé.
record-option = { $option } : { $about }
record-minimum = Il faut un total d’au moins { $votes } pour gagner.
record-ties = Priorité en cas d’égalité : { $steps }.
record-rounds = Les tours
record-id = Id
record-so-far = Cumul
record-ties-heading = Égalités
record-no-ties = Il n’y a eu d’égalité à aucun tour.
record-check = La vérification
record-input = Les données, et comment refaire le décompte
record-file = Fichier
record-digest = SHA-256
record-command = Commande
record-exported = Aucun fichier ne contient à lui seul ce scrutin dans son état actuel : ses données sont donc le fichier que cette page produit. Conservez-le avec le rapport.
record-save-input = Enregistrer les données
record-version = Décompte fait avec Common Purse { $version }, en fractions exactes. Les montants ne sont arrondis qu’à l’affichage.

## A city's own site

results-tabs = À propos du résultat
results-ask = Appuyez sur un nom pour savoir pourquoi il a gagné ou perdu.
fair-missing = { $chart ->
       *[category] Le fichier ne classe pas les projets par catégorie.
        [area] Le fichier ne classe pas les projets par secteur.
        [map] Le fichier n’a pas de coordonnées pour une carte.
        [age] Le fichier ne donne pas l’âge des votants.
        [sex] Le fichier ne donne pas le sexe des votants.
        [home] Le fichier ne dit pas où habitent les votants.
    }
fair-all-hidden = { $attribute } : chaque groupe compte moins de { $least } votants, aucun n’est donc affiché.
receipt-raised = { $would ->
        [yes] Votre part égale aurait été de { $base }, et vous auriez pu dépenser jusqu’à { $share }.
       *[no] Votre part égale était de { $base }, et vous pouviez dépenser jusqu’à { $share }.
    }
receipt-partial = Ces montants ne valent que pour les choix saisis ici.
