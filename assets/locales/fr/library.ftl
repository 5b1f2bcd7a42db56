## The front door and the menu

door-label = Par où commencer
door-towns-about = Wieliczka et Świecie, en Pologne, et Assen, aux Pays-Bas, ont ainsi réparti de l’argent réel.
door-towns = Trois vraies villes
door-example-open = Ouvrir cet exemple, et essayer d’autres règles
door-example = Comment ça marche, dans un village de 100 votants
door-continue = Reprendre « { $title } »
door-winners = { $rule } : rouge { $red }, bleu { $blue }
door-voters = { $red } pour le rouge, { $blue } pour le bleu
door-lead = La plupart des budgets participatifs le permettent. La méthode des parts égales donne à chacun sa part.
door-heading = Tout l’argent pour 51 % des votants ?
door-title = La méthode des parts égales
door-cities = Trouver ma ville
door-own = Organiser un vote
door-lesson = La leçon, pas à pas
menu-teach = Apprendre et enseigner
menu-own = Votre propre scrutin
menu-real = Scrutins réels
import-or-type = Pas de fichier ? Saisissez les projets et les bulletins.
site-description = Dépouillez un scrutin par la méthode des parts égales, et voyez où va l’argent de chaque votant.

## Finding a vote

cities-about = Voyez ce qu’un vrai vote a financé, et où est allé votre argent.
cities-search = Chercher par ville, quartier ou année
cities-count = { $count ->
        [0] Aucun scrutin ne porte ce nom.
        [one] 1 scrutin
       *[other] { $count } scrutins
    }
cities-empty = Aucun scrutin de ville n’est publié sur ce site.
cities-unknown = Cette ville n’est pas sur ce site.
cities-equal-shares = Villes qui ont utilisé les parts égales
cities-by-country = Par pays
cities-all-years = Toutes les années
cities-whole-set = Tout le jeu de données
cities-back = ← Toutes les villes
cities-missing = Ma ville n’y est pas
cities-elsewhere = Si votre ville a publié ses bulletins, enregistrez le fichier et ouvrez-le ici. S’il y a plusieurs enveloppes, choisissez tous les fichiers à la fois. Ils restent sur votre appareil.
library-failed = La liste des villes n’a pas pu être chargée. Vérifiez la connexion.
published-failed = Ce scrutin n’a pas pu être chargé. Vérifiez la connexion, puis réessayez.
published-missing = Ce site n’a aucun scrutin de ce nom. L’adresse est peut-être mal saisie, ou le scrutin a été retiré.

## A vote’s entry

library-rule = { $method ->
       *[unknown] La règle appliquée n’est pas indiquée.
        [votes] Décidé au nombre de voix.
        [no-skip] Décidé au nombre de voix, sans sauter de projet.
        [threshold] Décidé au nombre de voix, avec un minimum.
        [exclusive] Décidé au nombre de voix, sans gagnants incompatibles.
        [custom] Décidé au nombre de voix, avec des règles locales.
        [shares] Décidé par les parts égales.
        [unfamiliar] Décidé par la règle « { $name } ».
    }
library-counted-here = Dépouillé ici. Il n’indique aucun autre résultat.
library-pots = { $pots } enveloppes
library-views = Autres fichiers du même scrutin ({ $count })
library-incomplete = incomplet
library-incomplete-about = Il semble manquer une enveloppe à un scrutin marqué incomplet : on ne peut donc pas dire combien de personnes n’ont rien obtenu.
library-all = Tous les scrutins publiés
library-others = Autres scrutins
library-research = Données de recherche
library-research-tag = recherche
library-research-about = Ce sont des expériences, ou des bulletins recueillis par des chercheurs. Ce ne sont pas les données officielles d’une ville.
library-bars = Chaque barre est la part des votants qui n’obtiennent rien de ce pour quoi ils ont voté.
library-official-shares = Résultat officiel : parts égales
library-figure = { $name }. Votants sans rien : { $part }.
library-method = Une simulation recompte les mêmes bulletins, enveloppe par enveloppe, avec les règles par défaut de cette application. Elle ignore les limites propres à la ville, et les gens auraient peut-être voté autrement avec une autre règle.
library-credit = Données de Pabulib, copie du { $date }. Voir Faliszewski et al., « Participatory Budgeting: Data, Tools, and Analysis », IJCAI 2023.
library-page-title = { $vote } : budget participatif
share-page = La page du scrutin
share-page-about = La page du scrutin. Les messageries l’affichent avec un titre et un aperçu.
share-page-copy = Copier cette adresse

## All votes at once

overview-link = Comparer tous les scrutins
overview-heading = Les parts égales laisseraient-elles moins de gens sans rien ?
overview-votes = Scrutins au résultat officiel fixé par une autre règle : { $votes }. Les parts égales auraient laissé moins de gens sans rien dans { $fewer } cas, et davantage dans { $more }.
overview-files = Une enveloppe seule peut différer de l’ensemble du scrutin. Sur leurs { $files } fichiers, pris un à un, il y aurait eu moins de gens sans rien dans { $fewer } cas, et davantage dans { $more }.
overview-files-country = Fichiers où il y en aurait eu davantage – { $country } : { $count }.
overview-why = Les parts égales ne promettent pas que moins de gens repartent sans rien. Un projet qui prend presque toute l’enveloppe peut arriver en tête et satisfaire beaucoup de monde, tout en coûtant plus que les parts de ses soutiens. L’argent va alors à de plus petits projets, que moins de gens ont peut-être choisis.
overview-none = Aucun scrutin de ce site n’a de résultat officiel fixé par une autre règle : il n’y a donc rien à comparer.
overview-more = Davantage de gens n’auraient rien eu
overview-fewer = Moins de gens n’auraient rien eu
overview-same = Autant de gens n’auraient rien eu
overview-unrecorded = Pas de résultat officiel dans les fichiers : deux simulations
overview-chart = Votants sans rien. Chaque point est un scrutin, dont les chiffres figurent dans les listes ci-dessous.
overview-chart-more = Plus de gens sans rien
overview-chart-fewer = Moins de gens sans rien
overview-csv-votes = Chaque scrutin en CSV
overview-csv-files = Chaque fichier en CSV
