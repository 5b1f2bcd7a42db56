# Model-made translation. Corrections are welcome: see docs/languages.md.

## Bringing a vote

import-link = Importer un vote
import-heading = Importez votre vote
import-about = Il est lu sur cet appareil et n’est envoyé nulle part. Les noms, les adresses e-mail et les heures sont écartés.
import-drop = Déposez un fichier n’importe où sur cette page
import-choose = Choisir un fichier
import-paste = Ou collez des cellules d’un tableur, ou tapez un bulletin par ligne
import-read = Lire ceci
import-kinds-heading = Ce qui peut être lu
import-kinds =
    Google Forms : dans Réponses, téléchargez le fichier CSV.
    Microsoft Forms : dans Réponses, ouvrez les résultats dans Excel et enregistrez une copie.
    Un tableau avec une ligne par votant et une colonne par projet. Les cellules contiennent des coches, des points ou des rangs.
    Un tableau avec une ligne par voix : le votant, le projet et, au besoin, les points.
    Des bulletins tapés, comme « 21: Parc, Piscine », « 3: Parc > Piscine » ou « Parc=5, Piscine=3 ».
    Des exports Qualtrics, des fichiers Pabulib, PrefLib et BLT, et ceux enregistrés depuis ce site.
pasted-name = Vote collé
link-name = Lien partagé

## The preview

preview-heading = Est-ce bien votre vote ?
import-layout = { $layout ->
       *[grid] une grille avec une ligne par votant
        [row-a-vote] un tableau avec une ligne par voix
        [lists] un tableau qui liste les choix de chaque votant
        [google-lists] un formulaire Google à cases à cocher
        [google-grid] un formulaire Google à grille
        [microsoft] un formulaire Microsoft
        [stanford] un export de la plateforme de Stanford
        [typed] des bulletins tapés
        [preflib] un fichier PrefLib
        [projects] un tableau de projets
        [places] un tableau avec une colonne par rang
        [qualtrics] un export de Qualtrics
        [blt] un fichier BLT
    }
import-summary = « { $name } » ressemble à { $layout }. On y trouve { $projects } { $of ->
        [seats] { $projects ->
            [one] candidat
           *[other] candidats
        }
       *[money] { $projects ->
            [one] projet
           *[other] projets
        }
    }{ $voters ->
        [0] , mais aucun bulletin
        [one] {" "}et { $voters } votant
       *[other] {" "}et { $voters } votants
    }.{ $voters ->
        [0] {""}
       *[other] { $kind ->
            [approval] {" "}Les votes sont des coches.
            [score] {" "}Les votes sont des points.
            [ranked] {" "}Les votes sont des classements.
           *[unknown] {""}
        }
    }
answer-kind = { $kind ->
       *[approval] Ce sont des coches
        [score] Ce sont des points
        [ranked] Ce sont des rangs
    }
import-needs-answer = « { $name } » a besoin de votre aide avant d’être lu.
answer-ignore = Écarter tout ce qui n’est pas dans le tableau
preview-which-question = Quelle question est le vote ?
preview-all-questions = Toutes, comme un seul vote
preview-rows = Lignes qui comptent
preview-rows-all = Toutes, ou demander
preview-rows-answered = Selon votre réponse
preview-rows-with = { $heading } : seulement « { $value } »
preview-ignored = Réponses à ignorer, séparées par des virgules
preview-separator = Signe entre les bulletins d’une ligne
paste-too-long = Rien n’a été collé. Il y a { $costs } coûts, et de la place pour { $room } à partir d’ici.
paste-cost-refused = Rien n’a été collé. Le coût de « { $project } » : { $cause }
preview-kind-unknown = Encore inconnu
preview-answers = Les votants ont répondu par des mots. Combien de points vaut chaque réponse ? 0 signifie aucun soutien.
preview-points-for = Points pour « { $word } »
preview-repeats = { $count ->
        [one] { $count } bulletin semble venir d’une personne qui avait
       *[other] { $count } bulletins semblent venir de personnes qui avaient
    } déjà voté.
preview-keep-last = Ne compter que le dernier bulletin de chacun
preview-no-ballots = Voici les projets. Où sont les bulletins ?
preview-add-ballots = Choisir le fichier des bulletins
preview-paste-ballots = Ou les coller
preview-projects-about = { $of ->
        [seats] Appuyez sur × à côté des noms qui ne sont pas des candidats.
       *[money] Saisissez le coût de chacun, ou choisissez des sièges ci-dessous. Appuyez sur × à côté de ce qui n’est pas un projet.
    }
preview-take-out = { $included ->
        [yes] Retirer { $project }
       *[no] Remettre { $project }
    }
preview-ask-again = Annuler mes réponses
preview-projects-from = Les { $of ->
        [seats] candidats
       *[money] projets et leurs coûts
    } viennent du tableau « { $name } ».
preview-add-projects = Ajouter un tableau de projets
preview-paste = En coller un
preview-paste-projects = Deux colonnes, intitulées Projet et Coût
preview-cost-of = Coût pour { $project }
preview-unlisted = absent du tableau
preview-barred = non admis au vote
preview-notes = Ce qui a été ignoré ou corrigé
preview-reading = Corriger les colonnes
preview-sheet = Feuille
preview-header = Ligne de l’en-tête (0 si aucune)
preview-detected = Détecter
preview-column = Colonne { $column } : { $heading }
preview-sample = Par exemple « { $sample } »
preview-role = { $role ->
       *[skip] Rien : l’ignorer
        [project] Les voix pour ce projet
        [list] La liste des choix de chaque votant
        [item] Le projet, avec une ligne par voix
        [points] Les points de cette voix
        [rank] Le rang de cette voix
        [voters] Combien ont voté ainsi
        [id] Le numéro du votant
        [person] Un nom ou une adresse : l’écarter
        [time] Une heure : l’écarter
    }
preview-needs-budget = Saisissez maintenant le budget.
preview-needs-seats = Saisissez maintenant le nombre de sièges.
preview-needs-costs = Saisissez maintenant les coûts. { $cause }
preview-needs-answers = Donnez maintenant ses points à chaque réponse.
preview-needs-answer = Répondez maintenant à la question du haut.
preview-ready = Tout est prêt.
preview-accept = Compter les voix
preview-accept-projects = Saisir les bulletins

## My elections

mine-about = Ils sont conservés dans ce navigateur, sur cet appareil seulement. Effacer les données du navigateur les supprime : téléchargez ceux auxquels vous tenez.
mine-none = Rien pour l’instant. Un scrutin apparaît ici dès que vous ouvrez un fichier ou modifiez un exemple.
mine-fork = { $title } (d’un autre onglet)
mine-open = ouvert
mine-unstored = Non enregistré. Il disparaîtra à la fermeture de cet onglet.
mine-rename = Renommer
mine-copy = Copier
mine-copy-title = { $title } (copie)
mine-download = Télécharger
mine-delete = Supprimer
mine-delete-ask = Cette action est définitive.
mine-delete-surely = Oui, supprimer
stored-missing = Ce vote n’est pas dans ce navigateur. Il reste sur l’appareil où il a été saisi. Si l’on vous a envoyé cette adresse, demandez le lien proposé sous « Partager ».
stored-overtaken = Un autre onglet vient de modifier ce scrutin. Réessayez.
saving-state = { $state ->
       *[saving] Enregistrement…
        [saved] Enregistré dans ce navigateur
        [failed] Non enregistré
    }
storage-lasts = { $granted ->
        [yes] Ce navigateur a accepté de garder ce qui est enregistré ici, jusqu’à ce que vous effaciez ses données.
       *[no] Ce navigateur n’a pas promis de garder ce qui est enregistré ici. Safari l’efface après sept jours sans visite, et d’autres peuvent le faire si la place manque.
    }
storage-full = Le stockage de ce navigateur est plein : votre scrutin n’est pas enregistré.
storage-unfetched = Ceci n’est pas enregistré, car une partie de l’application n’a pas pu être chargée. La prochaine modification réessaiera.
storage-forbidden = Ce navigateur empêche la page d’enregistrer quoi que ce soit.
storage-meanwhile = Vous pouvez continuer. Téléchargez le scrutin avant de fermer cet onglet.
storage-download = Le télécharger
storage-make-room = Faire de la place
storage-forked = Un autre onglet a modifié ou supprimé ce scrutin. Votre version est enregistrée à part : rien n’est perdu.
storage-see-both = Voir mes scrutins

## Sharing

share-button = Partager
share-heading = Partager ou télécharger
share-link = Un lien
share-link-lasting = Il ouvre cette page, avec ces règles.
share-link-no-ballot = Votre bulletin n’y est pas. Le reçu a son propre lien.
share-worksheet = Créer une fiche d’exercice avec ce scrutin
share-link-making = Création du lien…
share-link-none = { $cause } Envoyez plutôt le fichier Common Purse, sous « Fichiers et tableurs ».
share-link-about = Le lien contient lui-même les bulletins et les règles{ $scene ->
        [0] {""}
       *[other] , et s’ouvre à ce tour
    }. Aucun serveur ne les reçoit, mais toute personne qui a le lien peut les lire.
share-link-copy = Copier le lien
share-files = Fichiers et tableurs
link-long = Ce lien compte { $length } caractères, et certaines messageries le coupent à { $most }. Envoyez-le par e-mail.
share-link-copied = Lien copié. Collez-le dans un message.
share-link-selected = Le lien est sélectionné. Appuyez sur Ctrl+C pour le copier.
share-election = Le scrutin
share-result = Le résultat
export-name = { $export ->
       *[json] Fichier Common Purse
        [pb] Fichier Pabulib
        [submission] Envoi à Pabulib
        [workbook] Classeur Excel
        [results] Résultats en CSV
        [rounds] Tours en CSV
    }
export-about = { $export ->
       *[json] Tout, avec vos règles, en JSON. Rouvrez-le ici quand vous voulez.
        [pb] Un fichier .pb pour d’autres logiciels. Il ne contient pas vos règles.
        [submission] Un fichier .pb sans les bulletins blancs ni les colonnes que Pabulib refuse.
        [workbook] Les résultats, les tours et toute l’élection avec ses bulletins. Il se rouvre ici.
        [results] Une ligne par projet.
        [rounds] Une ligne par gagnant, avec ce que les votants ont payé.
    }
export-transcript = Relevé
export-transcript-about = Le détail exact de chaque tour, en JSON, pour vérifier le décompte.
export-working = Création du fichier…
share-link-no-what-if = Vos changements de « Et si… ? » n’y sont pas.
