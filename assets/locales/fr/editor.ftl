# Model-made translation. Corrections are welcome: see docs/languages.md.

## The editor

editor-heading = Le scrutin
undo = Annuler
redo = Rétablir
editor-import = Les votes sont déjà dans un tableur ou un formulaire en ligne ?
purpose-label = Le vote attribue
purpose = { $of ->
        [seats] Des sièges à des candidats
       *[money] De l’argent à des projets
    }
kind-label = Les votants donnent
kind-name = { $kind ->
       *[approval] Des coches
        [score] Des points
        [ranked] Un classement
    }
hint-title = Notre vote de classe
hint-currency = €, $, CHF
cell-title = Titre
cell-currency = Monnaie
cell-budget = { $of ->
        [seats] Sièges
       *[money] Budget
    }
cell-name = Nom du { $of ->
        [seats] candidat
       *[money] projet
    } { $project }
cell-cost = Coût du projet { $project }
cell-voters = Votants de la ligne { $row }
cell-choice = Ligne { $row }, { $project }
in-cell = { $cell } : { $cause }
mistake-kept = Le décompte utilise toujours la dernière valeur correcte.
mistake-revert = La remettre
projects-heading = { $of ->
        [seats] Candidats
       *[money] Projets
    }
projects-empty = { $of ->
        [seats] Qui se présente ?
       *[money] À quoi l’argent pourrait-il servir ?
    }
name-heading = Nom
add-project = Ajouter un { $of ->
        [seats] candidat
       *[money] projet
    }
projects-more = Catégories et descriptions
category-heading = Catégorie
description-heading = Description
ballots-heading = Bulletins
ballots-how = Une ligne peut représenter plusieurs votants qui ont voté de la même façon. { $kind ->
       *[approval] Cochez tout ce qu’ils veulent.
        [score] Saisissez les points qu’ils ont donnés. Une case vide vaut 0.
        [ranked] Tapez 1 pour leur premier choix, 2 pour le deuxième. Ou appuyez sur une ligne et classez avec les boutons ci-dessous.
    }
ballot-new = + Votant
add-ballot = Ajouter un bulletin
ballot-shared = Plusieurs personnes ont voté ainsi
ballot-place = Bulletin { $place } sur { $count }
page-place = { $what ->
       *[columns] Colonnes
        [money] Projets
        [seats] Candidats
    } { $first }–{ $last } sur { $count }
page-earlier = Précédent
page-later = Suivant
and-more = et { $count } de plus

## Lines and cells

cell-category = Catégorie pour { $project }
cell-description = Description pour { $project }
line-project = La ligne choisie
line-ballot = Le bulletin choisi
line-duplicate = Dupliquer
line-up = Monter
line-down = Descendre
line-delete = Supprimer
row-name = Ligne { $row }
row-blank = Un bulletin blanc
rank-next = Classer ensuite
rank-step = { $step ->
       *[up] Classer { $project } plus haut
        [down] Classer { $project } plus bas
        [tie] Classer { $project } à égalité avec le précédent
        [remove] Ne pas classer { $project }
    }
paste-refused = Rien n’a été collé. { $cell } : { $cause } Pour lire un tableau entier avec son en-tête, collez-le en dehors des cellules.
paste-too-wide = Rien n’a été collé. Le bloc fait { $cells ->
        [one] { $cells } cellule
       *[other] { $cells } cellules
    } de large, et il y a de la place pour { $room } à partir d’ici.
paste-several = Rien n’a été collé. Ce champ prend une seule valeur.
paste-only-headings = Rien n’a été collé. Le bloc ne contient que des en-têtes.
paste-two-costs = Rien n’a été collé. Deux colonnes contiennent des nombres. Mettez l’en-tête « Coût » au-dessus des coûts.
paste-unclear = Rien n’a été collé. Le bloc a { $cells } cellules de large, et un bulletin a { $projects } choix. S’il ne contient que des voix, collez-le sous son premier choix. Collez les nombres de votants en une colonne à part.
note-paste-votes = Le bloc a une colonne par choix, donc il a été lu comme des voix, sans nombres de votants. Lignes collées : { $count }.
note-paste-by-name = Les noms déjà présents ont gardé leur ligne et leurs voix. Les autres ont été ajoutés.
note-paste-numbered = La colonne qui commence par « { $first } » a été laissée de côté, donc chaque ligne est un votant.
note-paste-voters = La colonne qui commence par « { $first } » a été lue comme des nombres de votants : { $voters } en tout.
note-paste-left-out = La colonne qui commence par « { $first } » a été laissée de côté.
note-paste-header = La première ligne a été lue comme un en-tête.
note-paste-gaps = Les lignes vides ont été laissées de côté.
note-paste-last-row = La dernière ligne, « { $first } », a été laissée de côté.
note-paste-totals = La ligne { $row } est la somme des autres. Supprimez-la si ce n’est pas un bulletin.
paste-otherwise = Lire autrement
paste-unknown-column = Rien n’a été collé. La colonne « { $first } » ne correspond à rien ici, ou figure deux fois. Corrigez son en-tête ou retirez-la.
paste-headings = { $column ->
       *[voters] votants, nombre, nombre de votants, bulletins, poids, voters, number of voters, count, ballots, weight
        [name] nom, prénom, projet, projets, candidat, candidats, titre, votant, name, project, projects, candidate, candidates, title, voter, idée, idea, ideas
        [total] somme, total, totals, sum
        [cost] coût, cout, coûts, prix, montant, cost, costs, price, amount
        [category] catégorie, category
        [description] description
    }
note-kind = { $from ->
       *[score] Les points sont mis de côté.
        [ranked] Les classements sont mis de côté.
    } Revenez en arrière pour les retrouver.
note-reordered = Bulletins dont l’ordre a changé : { $count }. { $kind ->
       *[score] Leurs points découlent maintenant de leur classement.
        [ranked] Leur classement découle maintenant de leurs points.
    }
note-seats = Les montants sont mis de côté. Revenez en arrière pour les retrouver.
paste-too-large = Rien n’a été collé. La limite est de { $limit } cellules à la fois. Ouvrez plutôt le tableau comme fichier.
ballots-search = Chercher dans les bulletins
ballots-search-hint = { $of ->
        [seats] Candidat
       *[money] Projet
    } ou identifiant de votant
ballots-tally = { $voters ->
        [one] { $voters } votant
       *[other] { $voters } votants
    } en { $rows ->
        [one] { $rows } ligne
       *[other] { $rows } lignes
    }
keys-heading = Clavier et copier-coller
keys-list =
    Les flèches et Entrée passent d’une cellule à l’autre. Échap quitte un tableau.
    La barre d’espace ou X coche.
    Alt avec ↑ ou ↓ déplace une ligne. Ctrl+D la duplique, et Ctrl+Maj+Suppr la supprime.
    Ctrl+Z annule, et Ctrl+Y rétablit.
    Copiez un bloc de cellules dans un tableur, puis collez-le là où doit aller sa première cellule.
    Pour trouver les bulletins qui contiennent deux choses, mettez + entre elles.

## Limits and details

limits-heading = Limites d’un bulletin
limits-about = Un bulletin qui ne respecte pas une limite est signalé. Il compte quand même, tant que vous ne le modifiez pas.
cell-limit = { $limit ->
       *[min_length] Minimum de choix
        [max_length] Maximum de choix
        [max_points] Points max. par choix
        [max_sum_points] Points max. en tout
        [max_sum_cost] Coût max. des choix
    }
limit-rule = { $limit ->
       *[min_length] Il fallait faire au moins { $allowed } choix.
        [max_length] On pouvait faire au plus { $allowed } choix.
        [max_points] Le maximum de points par choix était de { $allowed }.
        [max_sum_points] Le maximum de points en tout était de { $allowed }.
        [max_sum_cost] Ensemble, les choix pouvaient coûter au plus { $allowed }.
    }
breach = { $limit ->
       *[min_length] Trop peu de choix : { $found }, alors qu’il en faut { $allowed }.
        [max_length] Trop de choix : { $found }, alors que la limite est de { $allowed }.
        [max_points] Trop de points pour un choix : { $found }, alors que la limite est de { $allowed }.
        [max_sum_points] Trop de points : { $found }, alors que la limite est de { $allowed }.
        [max_sum_cost] Ses choix coûtent { $found }, alors que la limite est de { $allowed }.
    }
ballots-breaches = { $count ->
        [0] Plus aucune ligne hors limites. N’afficher que celles qui l’étaient
        [one] { $count } ligne est hors limites. N’afficher que celle-ci
       *[other] { $count } lignes sont hors limites. N’afficher que celles-ci
    }
details-heading = Lieu et dates
details-about = Ces informations vont dans le fichier .pb. Pabulib les demande avant de le publier.
cell-detail = { $detail ->
       *[country] Pays
        [unit] Ville ou école
        [instance] Année
        [date_begin] Premier jour (JJ.MM.AAAA)
        [date_end] Dernier jour (JJ.MM.AAAA)
    }
