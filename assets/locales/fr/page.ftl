# Model-made translation. Corrections are welcome: see docs/languages.md.

## Every screen

app-name = Common Purse
page-title = { $screen } · Common Purse
screens = Le scrutin ouvert
screen = { $screen ->
        [election] Scrutin
       *[count] Décompte
        [results] Résultats
        [examples] Exemples
        [import] Importer
        [mine] Mes scrutins
        [my-vote] Mon vote
        [project] Projet
        [district] Mon quartier
        [compare] Comparer
        [fairness] Comparer
        [what-if] Et si…
        [report] Rapport
        [cities] Villes
        [all-votes] Tous les scrutins
        [website] Votre site
        [learn] Apprendre
        [class] Vote de classe
        [vote] Ton bulletin
        [home] Accueil
        [run] Organiser un vote
        [lesson-plan] Plan de cours
        [sandbox] Bac à sable
        [worksheet] Exercice
        [side-by-side] Comparer
    }
menu = Menu
skip = Aller au contenu
language = Langue
theme = Thème
theme-name = { $theme ->
       *[system] Comme l’appareil
        [light] Clair
        [dark] Sombre
    }
foot-private = Le décompte se fait sur votre appareil, et rien de ce que vous saisissez n’en sort, sauf si vous l’envoyez.
foot-translated = Cette traduction a été faite par un modèle d’IA.
part-loading = Chargement…
part-failed = Cette partie de l’application n’a pas pu être chargée. Vérifiez votre connexion. Si le site vient d’être mis à jour, rechargez la page.
try-again = Réessayer
open-file = Ouvrir un fichier
address-bare = Cette adresse ne désigne aucun vote : elle montre donc « { $title } ».
for-auditors = Pour les vérificateurs
more = Plus
type-election = Saisir un vote
untitled = Votre scrutin
rules-button = Règles
rules-button-detail = {" "}: { $rules }
watch-count = Voir le décompte
new-election = Nouveau scrutin
dismiss = Fermer
cancel = Annuler
change-came = En plus : { $winners }
change-went = En moins : { $winners }
change-none = Les gagnants sont les mêmes qu’avant.
change-all = Les nommer tous

## Waiting

progress-opening = Lecture du fichier…
progress-counting = Décompte…
progress-checking = Vérification…
progress-charting = Décompte avec d’autres parts…
progress-shares = Déjà { $tried ->
        [one] { $tried } part essayée
       *[other] { $tried } parts essayées
    }, jusqu’à { $share } par votant.
progress-coarser = Augmenter plutôt par paliers de { $step }. C’est plus rapide, mais cela peut changer les gagnants.
count-stopped = Le décompte a été arrêté.
query-cancelled = Vous avez arrêté ce calcul.
count-again = Recompter
nothing-to-count = Il n’y a encore rien à compter. { $cause }
go-to-editor = Compléter le scrutin
go-to-examples = Essayer un exemple

## Refusals and notices

refused-file = Impossible d’ouvrir « { $name } ».
refused-kept = Le scrutin déjà ouvert n’a pas changé.
file-gone = Le fichier n’a pas pu être lu. Il a peut-être été déplacé ou modifié.
fetch-failed = Rien n’a pu être chargé depuis { $address }. Vous êtes peut-être hors ligne, ou ce site ne laisse pas les autres lire ses fichiers. Enregistrez le fichier vous-même, puis ouvrez-le ici.
fetch-refused = Le site n’a fourni aucun fichier pour { $address }. Il a répondu { $status }.
worker-failed = Le décompte n’a pas pu aboutir. Cet appareil a peut-être manqué de mémoire.
answer-decimal = { $mark ->
       *[point] Décimales après un point : 1.5
        [comma] Décimales après une virgule : 1,5
    }
answer-encoding = Encodage du texte
answer-send = Ouvrir ainsi
notices = { $count ->
        [one] { $count } remarque
       *[other] { $count } remarques
    } sur ce scrutin
notices-short = { $count ->
        [one] { $count } remarque
       *[other] { $count } remarques
    }
notice-apply = Appliquer un minimum de { $votes }
notice-apply-clauses = Appliquer les règles du fichier

## The examples

examples-heading = Exemples
examples-about = Chacun est assez petit pour être suivi à l’œil, et illustre une seule idée.
example-name = { $example ->
       *[example-1] Exemple 1
        [red-and-blue] 51 rouges, 49 bleus
        [one-big-or-many-small] Un grand ou des petits
        [points] Un enthousiaste à court
        [ranked] Les 2es choix comptent
        [committee] Trois sièges
        [a-little-short] Il manque un peu
    }
example-title = { $example ->
       *[example-1] Exemple 1 : 20 voix en battent 46
        [red-and-blue] 51 rouges, 49 bleus
        [one-big-or-many-small] Un grand ou plusieurs petits
        [points] Points : un enthousiaste à court d’argent
        [ranked] Classements : les deuxièmes choix comptent
        [committee] Un comité de trois
        [a-little-short] Il manque un peu
    }
example-about = { $example ->
       *[example-1] 100 votants répartissent 1 000 € entre neuf projets. Si les plus votés gagnaient, un groupe aurait cinq gagnants, et un autre aucun.
        [red-and-blue] Si les plus votés gagnent, les 51 rouges obtiennent les 10 projets. Les parts égales en donnent 5 aux rouges et 5 aux bleus. Sans augmenter la part, les bleus n’en ont que 4.
        [one-big-or-many-small] Tout le monde veut la piscine, mais elle prend tout le budget. Un grand projet vaut-il plus que six petits ? Les règles vous laissent le choix.
        [points] Les votants donnent jusqu’à 5 points à chaque projet, et paient plus là où ils ont donné plus. L’un d’eux se retrouve à court en plein paiement, et les autres compensent.
        [ranked] Une classe range cinq sorties par ordre de préférence. Quand les premiers choix ne peuvent plus rien payer, on ajoute les deuxièmes.
        [committee] Quatre votants soutiennent A, B et C, et deux soutiennent D. Un tiers des votants obtient un tiers des sièges.
        [a-little-short] Huit votants sur dix veulent la piscine, mais leurs parts ne suffisent pas tout à fait. Les parts égales laissent l’essentiel du budget. D’autres règles, non.
    }
example-welcome = { $example ->
       *[example-1] La méthode des parts égales donne à chaque votant la même part d’un budget public. Appuyez sur Lancer pour les voir la dépenser.
        [red-and-blue] 51 votants veulent les projets rouges, et 49 les bleus. Les rouges doivent-ils avoir tout l’argent ?
        [one-big-or-many-small] Tout le monde veut la piscine, mais elle coûte autant que les six petits projets réunis.
        [points] Les votants donnent jusqu’à 5 points à chaque projet. Surveillez le votant enthousiaste, à gauche.
        [ranked] Douze élèves classent leurs sorties préférées. Voyez la recherche s’étendre des premiers choix aux deuxièmes.
        [committee] Quatre votants soutiennent A, B et C, et deux soutiennent D. Les quatre doivent-ils avoir les trois sièges ?
        [a-little-short] Huit votants sur dix veulent la piscine, et leurs parts suffisent presque. Faut-il la leur donner ?
    }
example-hint = Appuyez sur un { $of ->
        [seats] candidat
       *[money] projet
    } pour voir qui paie, ou sur une colonne pour suivre les comptes de ces votants.
example-credit = D’après l’exemple 1 de l’article « Method of equal shares » de Wikipédia. Les bulletins sont reconstitués, et nous avons choisi nous-mêmes qui soutient B, F et I.
variation = { $variation ->
       *[greedy] Si les plus votés gagnaient
        [bare] Sans augmenter la part
        [points] Si tous les projets se valaient
        [phragmen] Avec recharge des comptes
        [spent-score] Par score dépensé
        [bounded-overspending] Avec dépassement limité
        [exact-shares] Si tous payaient autant
        [phragmen-alone] Avec des comptes vides (Phragmén)
        [greedy-no-skip] Par voix, sans sauter
    }
examples-city = Une vraie ville
examples-city-about = Beaucoup de villes publient leurs bulletins en fichiers .pb. Enregistrez-en un et ouvrez-le ici. Il reste sur votre appareil.
examples-city-choose = Choisir un fichier .pb
examples-city-source = En trouver sur Pabulib
examples-own = Votre propre vote
examples-own-about = Importez-le depuis un tableur ou un formulaire en ligne. Ou saisissez un budget, des projets et les bulletins.

## The stage

back = Retour
play = Lancer
pause = Pause
next = Suite
speed = Vitesse
timeline = Déroulement
stop-start = Début
stop-result = Résultat
keys-hint = ← et → pour reculer ou avancer, Espace pour lancer.
beats-label = Les phases de ce tour
beat-compare = Comparer
beat-supporters = Demander
beat-pay = Payer
show-maths = Voir les calculs
show-table = Voir les comptes en tableau
go-to-results = Voir tous les résultats
meter = { $of ->
        [seats] Pourvu
       *[money] Dépensé
    } : { $spent } sur { $budget }
rows-label = { $of ->
        [seats] Candidats
       *[money] Projets
    }. Activez-en un pour le suivre.
rows-partial = {" "}· parmi { $count }
twins = +{ $count } idem
columns-label = Suivre le compte d’un votant
key-accounts = { $of ->
        [seats] Pouvoir de chaque votant
       *[money] Compte de chaque votant
    }
key-purse = { $of ->
        [seats] Les sièges
       *[money] La caisse commune
    }
key-left = { $of ->
        [seats] Encore libre
       *[money] Argent restant
    }
key-may-spend = { $of ->
        [seats] Encore utilisable
       *[money] Encore disponible
    }
key-limit = { $of ->
        [seats] Plafond inutilisé, pas un siège
       *[money] Plafond inutilisé, pas d’argent
    }
key-pooled = { $of ->
        [seats] Inutilisé, puis mis en commun
       *[money] Inutilisé, dépensé par la caisse
    }
key-paid = { $of ->
        [seats] Utilisé pour un élu
       *[money] Payé à un gagnant
    }
key-numbers = Le numéro est le tour du gagnant.
key-hint = Pointez une colonne pour la suivre.
follow-project = Suivre un { $of ->
        [seats] candidat
       *[money] projet
    }
follow-none = Aucun
follow-stop = Ne plus suivre
set-aside-hidden = Le décompte « { $rule } » a aussi été fait, puis écarté à l’étape de comparaison.
set-aside-watch = Voir ce décompte
set-aside-shown = Ce décompte a été écarté à l’étape de comparaison. Ce n’est pas le résultat.
set-aside-leave = Voir le décompte retenu
accounts-caption = Les comptes { $rounds ->
        [0] au départ
       *[other] après le tour { $rounds }
    }
accounts-voters = Votants
accounts-ballot = Bulletin
accounts-each = Chacun a
accounts-average = Chacun a, en moyenne
accounts-are-columns = Chaque ligne est une colonne de l’image, de gauche à droite.
accounts-exact = Valeur exacte

## The results

wins = gagne
wins-leftover = avec le reste
over-budget = hors budget
wins-otherwise = financé autrement
loses = perd
official-same = Ce sont exactement les gagnants officiels.
winners-heading = Gagnants
winners-how = { $of ->
        [seats] Ce que le siège a demandé
       *[money] Comment il a été payé
    }
winners-filled = { $filled ->
        [one] Le gagnant à la pastille creuse a été ajouté
       *[other] Les { $filled } gagnants à la pastille creuse ont été ajoutés
    } { $of ->
        [seats] pour pourvoir les sièges que le pouvoir de vote avait laissés vides.
       *[money] pour utiliser l’argent que les parts des votants n’avaient pas dépensé.
    }
won-accounts = Ses soutiens ont payé { $even ->
        [yes] {""}
       *[no] jusqu’à{" "}
    }{ $price } { $kind ->
        [score] par point
       *[approval] chacun
    }
won-ranked = Payé par { $voters ->
        [one] { $voters } votant qui l’a
       *[other] { $voters } votants qui l’ont
    } classé { $position ->
        [1] premier
       *[other] dans les { $position } premiers
    }
won-free = Il ne coûte rien
won-with = Obtenu par : { $how }
losers-heading = { $of ->
        [seats] Non élus
       *[money] Non financés
    }
losers-why = Pourquoi
show-all = Tout afficher ({ $count })
lost-barred = Exclu : { $why }
lost-no-votes = Personne n’a voté pour lui
lost-short = { $round ->
        [0] { $of ->
            [seats] Le pouvoir de vote de ses soutiens n’était que de
           *[money] Les parts de ses soutiens ne faisaient que
        } { $held }
       *[other] Ses soutiens n’avaient plus que { $held } après le tour { $round }
    }
lost-no-room = { $of ->
        [seats] Il ne restait aucun siège
       *[money] Il ne rentrait plus dans le budget
    } après le tour { $round }
lost-unaffordable = Ses soutiens n’avaient pas assez
lost-outranked = D’autres sont passés avant et ont { $of ->
        [seats] pris les sièges
       *[money] épuisé le budget
    }
outcomes-heading = Ce que les votants obtiennent
outcomes-more = D’autres façons de comparer
outcomes-spent = Dépensé
outcomes-average = Gagnants par votant
outcomes-nothing = Votants sans gagnant
chart-voters = Nombre de votants, selon le nombre de leurs choix gagnants
chart-voters-axis = Gagnants choisis par le votant
raising-heading = { $of ->
        [seats] Quel pouvoir de vote un votant reçoit-il ?
       *[money] Combien un votant peut-il dépenser ?
    }
raising-base = Un partage égal donne { $share } à chaque votant. Avec cela, les votants { $of ->
        [seats] pourvoient { $spent } sur { $budget }.
       *[money] dépensent { $spent } sur un budget de { $budget }.
    }
raising-raised = { $all ->
        [yes] Ces règles augmentent quand même la part,
       *[no] La part a donc été augmentée,
    } par paliers de { $step }, jusqu’à { $share }.
raising-kept = La part n’a pas été augmentée.
raising-off = Ces règles n’augmentent jamais la part.
chart-ask = Tracer les { $of ->
        [seats] sièges
       *[money] dépenses
    } selon la part
chart-spending = { $of ->
        [seats] Sièges pourvus par les votants
       *[money] Dépenses des votants
    } selon la part
chart-spending-axis = { $of ->
        [seats] Pouvoir de vote
       *[money] Part
    } de chaque votant
chart-over = { $of ->
        [seats] Plus de { $budget }
       *[money] Au-delà du budget de { $budget }
    }
chart-used = Part retenue : { $share }
chart-falls = Une part plus grande peut faire dépenser moins, car d’autres gagnants passent avant. De { $low } à { $high }, la dépense tombe de { $more } à { $less }. { $count ->
        [one] Un triangle marque cette baisse.
       *[other] Des triangles marquent les { $count } baisses.
    }
chart-sampled = Pour gagner du temps, le graphique n’essaie que { $count } parts, à intervalles réguliers. Des changements entre deux parts peuvent lui échapper.
guarantee-heading = Est-ce juste pour chaque groupe ?
audit-about = Le test ci-dessous, appelé EJR+, cherche un groupe dont les parts suffiraient à payer un perdant, en plus de ce qu’il a obtenu.
audit-verdict-passes = Aucun groupe n’est lésé
audit-verdict-fails = Un groupe est lésé
audit-verdict-unpromised = Ces règles ne le promettent pas
check-heading = Le décompte est-il correct ?
check-about = Un second programme refait le décompte. Il ne reprend aucun calcul du premier.
check-unfinished = Ce document a été imprimé avant la fin d’une vérification.
check-ask = Vérifier ce décompte
check-part = Vérifier vite une partie seulement
check-rest = Tout vérifier
check-wrong = Le décompte est faux. Merci de signaler ce bug.
transcript-about = Le relevé donne le détail exact de chaque tour. Avec lui et le fichier du scrutin, tout le monde peut vérifier le décompte.
transcript-save = Enregistrer le relevé
