## The list of votes

class-unreadable = Le vote de classe enregistré ici a été laissé tel quel. { $cause }
run-about = Répartissez ensemble un budget, à l’école ou dans un club, des idées jusqu’à l’affiche. Sans compte ni serveur.
run-start = Créer un vote
run-start-lesson = Un vote de classe en cinq minutes
run-kept = Sur cet appareil
run-all = Vos votes
run-untitled = Notre vote
run-setting-up = En préparation
run-have-file = J’ai déjà un fichier
run-open = Ouvrir un vote enregistré ou un fichier de bureau de vote
run-have-ballots = Dépouiller des bulletins recueillis ailleurs
run-secrecy-heading = Qui voit quoi
run-secrecy = Quiconque a le ticket, le lien personnel ou le code d’un votant peut retrouver son bulletin. L’organisateur les a tous, et pourrait savoir qui a voté quoi en notant qui a reçu lequel. Les urnes des bureaux et les réponses à distance sont scellées. Après la clôture, le lien des reçus contient tous les bulletins, sans aucun nom. Cet outil ne convient pas à une élection publique à valeur légale.
run-missing = Ce vote n’est pas sur cet appareil. Enregistrez-le dans un fichier depuis l’appareil qui le détient, puis ouvrez ce fichier ici.
run-save = Enregistrer le vote dans un fichier
run-second-copy = Cet appareil a une autre version de ce vote, laissée telle quelle. Vous voyez la version du fichier. Les deux sont dans « Vos votes ».
run-joined = { $is_changed ->
        [yes] Cet appareil avait déjà ce vote. Il a maintenant les tickets, bulletins et corrections des deux copies.
       *[no] Cet appareil a déjà ce vote, et le fichier n’a ni ticket ni bulletin à y ajouter.
    }
run-save-about = Ce fichier sert de sauvegarde et permet de changer d’appareil. Il contient tous les tickets et bulletins : gardez-le pour vous.
run-again = Créer un nouveau vote avec ces idées
run-delete = Supprimer ce vote
run-delete-sure = Ses tickets et ses bulletins disparaîtront. Sans fichier enregistré, aucune urne ni réponse de ce vote ne pourra plus être lue.
run-unsaved = { $is_full ->
        [yes] Le stockage de ce navigateur est plein.
       *[no] Ce navigateur empêche la page d’enregistrer.
    } Les derniers bulletins et changements ne sont pas enregistrés : fermer ou recharger cet onglet les ferait perdre.
run-fixed = Des bulletins ont pu être déposés : les noms, les coûts et la règle ne peuvent plus changer.
run-fixes = Ensuite, les noms, les coûts et la règle ne pourront plus changer.
run-closed = Ce vote est clos. Rouvrez-le d’abord.
run-closed-here = Cet appareil n’est pas en service
run-nothing-to-count = Aucun bulletin ne compte pour l’instant.
steps-label = Étapes du vote
step-rule = Règle
step-tickets = Tickets
step-ballots = Bulletins
step-result = Résultat
copy = Copier
file-vote = vote
file-station = bureau
file-box = urne
file-links = liens

## Ideas and the rule

ready-title = { $set ->
       *[trip] Notre sortie de classe
        [yard] La cour de récré
        [council] Le conseil des élèves
    }
ready-trip =
    Accrobranche
    Tour en bateau
    Cinéma
    Soirée pizza
    Bowling
    Musée
    Feu de camp
    Glaces
ready-yard =
    Buts de foot
    Mur d’escalade
    Bancs à l’ombre
    Ping-pong
    Abri à vélos
    Potager
    Fontaine à eau
    Fresque
class-heading = Notre classe vote
class-for-teachers = Pour les enseignants
plan-ready = Partir d’un modèle
plan-own = Ou créer le vôtre
plan-replace-sure = « { $set } » remplacerait ce que vous avez saisi.
plan-replace = Remplacer
plan-keep = Garder ma saisie
plan-ideas-heading = { $of ->
        [seats] Candidats
       *[money] Idées
    }
plan-name = Nom
plan-add = Ajouter une ligne
plan-remove = Supprimer la ligne { $letter }
plan-most = Maximum de choix par bulletin
plan-any = illimité
plan-begin = Lancer le vote
plan-voids-codes = Si vous les modifiez, les codes déjà affichés sur les téléphones ne compteront plus.
plan-too-long = Il y a { $found } caractères, pour { $limit } au plus.
plan-no-name = La ligne { $letter } a un coût, mais pas de nom.
plan-name-twice = « { $name } » figure deux fois.
plan-too-dear = « { $name } » coûte plus que tout le budget et ne pourrait donc jamais gagner.
plan-ideas = Un vote demande de 2 à { $limit } { $of ->
        [seats] candidats.
       *[money] idées.
    }
class-change = Modifier les idées ou la règle
plan-heading = Sur quoi allez-vous voter ?
plan-voters = Nombre de votants, environ
plan-paste = Vous pouvez coller les lignes d’un tableur.
plan-more = Autres réglages
plan-tickets = Chaque votant a besoin d’un ticket
plan-next = Suite : la règle
idea-details = Image et description
idea-needs = Il lui faut environ { $voters } { $voters ->
        [one] votant
       *[other] votants
    }
idea-description = Description
idea-proposer = Proposé par
idea-by = Proposé par { $proposer }
idea-picture = Choisir une image
idea-no-picture = Retirer l’image
picture-unreadable = Le navigateur ne peut pas ouvrir cette image. Enregistrez-la en JPEG ou en PNG.
agree-ask = Convenir de la règle
agree-about = Lisez ceci avec votre groupe. Dès le premier bulletin, la règle est figée.
agree-heading = Comment le vote est dépouillé
agree-choice = { $choice ->
       *[as-recommended] Parts égales, version recommandée
        [taught] Parts égales, comme dans la leçon
        [most-votes] Les plus votés gagnent
    }
agree-raise = S’il reste assez pour un autre gagnant, toutes les parts augmentent d’autant et le dépouillement recommence. { $of ->
        [seats] Il n’y a jamais plus de gagnants que de sièges
       *[money] Les gagnants ne dépassent jamais le budget
    }.
agree-fill = { $of ->
        [seats] Tout siège encore libre va au candidat qui a le plus de voix.
       *[money] L’argent qui reste va aux idées qu’il peut payer, { $per_cost ->
            [yes] d’abord à celles qui ont le plus de voix pour leur coût.
           *[no] d’abord à celles qui ont le plus de voix.
        }
    }
agree-ranks = Quand on additionne les voix, un meilleur rang sur un bulletin compte davantage.
agree-points = Quand on additionne les voix, chaque point compte pour une voix.
agree-minimum = Ce que personne n’a choisi ne peut pas gagner.
agree-tickets = Chaque ticket vaut une voix. Réutilisé avec les mêmes choix, il compte une fois. Si les choix diffèrent, aucun de ses bulletins ne compte.
agree-open = D’accord : ouvrir le vote
agree-print = Imprimer la règle et les idées
agree-back = Revenir aux idées
unspent-label = Argent non dépensé
unspent-name = { $unspent ->
       *[kept] Est gardé pour le prochain vote
        [returned] Retourne à la caisse commune
    }
unspent-fate = L’argent non dépensé { $unspent ->
       *[kept] est gardé pour le prochain vote
        [returned] retourne à la caisse commune
    }.
unspent-amount = Il reste { $left }.
unspent-none = Tout le budget est dépensé.

## Tickets

tickets-heading = Un ticket par votant
tickets-about = Un ticket sert une fois, puis permet de retrouver son reçu. Créez-les groupe par groupe, par exemple classe par classe.
tickets-group = Groupe, par exemple une classe
tickets-count = Combien
tickets-make = Créer les tickets
tickets-slips = Imprimer les tickets
tickets-ballots = Imprimer les bulletins papier
tickets-links = Enregistrer les liens personnels
tickets-shuffle = Les tickets imprimés servent à voter sur écran. Ne distribuez chaque ticket que sous une forme, et mélangez-les d’abord, pour que nul ne sache qui a lequel.
tickets-next = Suite : recueillir les bulletins
tickets-first = Personne ne peut encore voter. Créez d’abord les tickets.
tickets-too-many = Un vote peut compter { $limit } tickets en tout.
slip-about = Votre ticket pour voter. Ne le montrez à personne et gardez-le : il permet de retrouver votre reçu.
ticket-type = Saisissez votre ticket
ticket-go = Passer au bulletin
ticket-length = Un ticket a { $length } lettres et chiffres, mais il y en a { $found } ici.
ticket-slip = Ce n’est pas un ticket de ce vote. Vérifiez s’il y a une faute de frappe.
ticket-unknown = Ce ticket n’a pas été créé pour ce vote.
ticket-used = Ce ticket a déjà servi.
ticket-cancelled = Ce ticket a été annulé : il ne donne pas de voix.
ticket-unnumbered = Bulletin sans numéro
ticket-cancel-heading = Annuler un ticket ou un bulletin
ticket-cancel-about = Aucun bulletin d’un ticket annulé ne compte, où qu’il soit déposé. Un bureau de vote l’ignore et l’acceptera quand même.
ticket-cancel-which = Son numéro, son ticket ou son code
ticket-cancel = L’annuler
ticket-is-cancelled = { $ticket } : annulé.{ $was_used ->
        [yes] {" "}Il a servi, et son bulletin ne compte pas.
       *[no] {""}
    }
ticket-restore = Le rétablir
ticket-twice-heading = Tickets utilisés deux fois
ticket-twice = { $ticket } : { $is_counted ->
        [yes] les choix sont les mêmes, il compte donc une fois.
       *[no] les choix diffèrent, aucun de ses bulletins ne compte donc.
    }
ticket-clashes = { $ticket } a un autre bulletin avec des choix différents : aucun ne compte.
ticket-replace = L’annuler et créer un nouveau ticket

## Collecting

class-ways = Façons de voter
class-way = { $way ->
       *[device] Cet appareil
        [phones] Téléphones
        [paper] Papier
        [stations] Bureaux de vote
        [home] À distance
    }
class-way-about = { $way ->
       *[device] On vote ici à tour de rôle. Personne ne voit un bulletin précédent.
        [phones] Les élèves scannent un code QR. Chaque téléphone donne un code court, à saisir, coller ou scanner.
        [paper] Imprimez les bulletins. La caméra les lit, ou vous les saisissez.
        [stations] Tout ordinateur recueille des bulletins, même hors ligne. Vous ajoutez son urne ensuite.
        [home] Envoyez des liens personnels, puis collez les réponses reçues par courriel ou messagerie.
    }
class-mix = Choisissez une façon de voter, ou combinez-les. Aucun résultat ne s’affiche avant la clôture.
class-count = { $count ->
        [0] Pas encore de bulletin
        [one] { $count } bulletin reçu
       *[other] { $count } bulletins reçus
    }
class-overview = Toutes les façons de voter
phones-scan = Scanner pour voter
phones-qr = QR code de l’adresse du bulletin
phones-link = Ouvrir le bulletin
phones-too-long = C’est trop long pour un code QR. Envoyez plutôt le lien.
phones-local = Cette adresse ne marche que sur cet ordinateur. Les autres appareils ont besoin du site publié.
phones-take = Recueillir les codes
phones-codes = Saisissez ou collez les codes
phones-add = Ajouter
phones-camera = Scanner avec la caméra
phones-camera-stop = Arrêter la caméra
phones-camera-view = Ce que voit la caméra
phones-camera-failed = La caméra n’a pas pu démarrer. Autorisez-la dans le navigateur, ou procédez autrement.
phones-take-back = Le retirer
turnout-heading = Participation
turnout-group = Groupe
turnout-no-group = Sans groupe
turnout-of = { $voted } sur { $tickets }
close = Clore le vote
close-sure = Avez-vous ajouté toutes les urnes, tous les bulletins et toutes les réponses ? Seul ce qui est là comptera.
close-surely = Oui, le clore
close-not-yet = Pas encore
intake-new = { $count ->
        [one] 1 nouveau bulletin est enregistré.
       *[other] { $count } nouveaux bulletins sont enregistrés.
    }
intake-known = Déjà enregistrés : { $count }.
intake-line = Ligne { $line } : { $cause }
intake-after = Après « { $before } » : { $cause }
intake-file = { $name } : { $cause }
intake-more = Autres refus : { $count }.
intake-none = Aucun bulletin ici. Une urne est un fichier en .purse, et une réponse est un long mot qui commence par PURSE.
ballot-unfit = Ces marques ne correspondent pas au bulletin de ce vote.
secret-show = Afficher ma saisie
camera-blurred = L’image est floutée ici pour que personne ne la lise. La caméra la voit nette.

## The ballot

vote-how = { $kind ->
       *[approval] Cochez tout ce qui vous plaît.
        [score] Donnez à chacun de 0 à 5 points.
        [ranked] Cochez vos choix dans l’ordre, votre préféré d’abord.
    }
vote-how-paper = { $kind ->
       *[approval] Mettez une croix dans la case de tout ce qui vous plaît.
        [score] Cochez une case par ligne pour donner 1 à 5 points, ou aucune pour 0.
        [ranked] Mettez une croix en colonne 1 pour votre préféré, en colonne 2 pour le suivant, etc.
    }
vote-most = Fais au plus { $most } choix.
vote-budget = { $of ->
        [seats] Nous avons { $budget } à pourvoir.
       *[money] Nous avons { $budget } à dépenser.
    }
vote-nickname = Un pseudo, si tu veux. La classe le verra avec tes choix.
vote-cast = Voter
vote-cast-blank = Voter blanc
vote-thanks = Ton bulletin est enregistré
vote-next = Votant suivant
vote-show-code = Afficher mon code
vote-blank-sure = Vous n’avez rien choisi. Faites un choix, ou appuyez de nouveau pour voter blanc.
ballot-too-many = Cela fait { $chosen } choix, mais un bulletin ne peut en avoir que { $most }.
nickname-taken = Quelqu’un s’appelle déjà « { $nickname } ». Choisis un autre pseudo.
code-heading = Montre ceci à ton professeur
code-qr = QR code de ton bulletin
code-about = Ton vote ne compte que lorsque ton professeur a recueilli ce code. Ne le montre à personne d’autre.
code-shared-phone = Cet appareil est partagé ?
code-another = Faire voter quelqu’un d’autre
code-length = Un code de ce vote a { $length } lettres et chiffres, mais celui-ci en a { $found }.
code-slip = Ce code contient une faute de frappe. Comparez-le avec celui du téléphone.
code-other-vote = Ce code vient d’un autre vote.
vote-several = Faites plusieurs choix, pour que votre voix compte même si votre préféré perd.
vote-keep-ticket = { $has_tickets ->
        [yes] Gardez votre ticket. Il permet de retrouver votre reçu.
       *[no] Pour retrouver votre reçu, recochez vos choix ou utilisez votre code.
    }
vote-leave = Partir sans voter
code-keep = C’est mon téléphone : garder le code un jour, pour retrouver mon reçu
code-hand-in-first = Remettez d’abord votre bulletin. Cet appareil va l’oublier.
reply-heading = Dernière étape : l’envoyer
reply-about = Votre vote ne compte que lorsque l’organisateur a cette réponse. Envoyez-la à la personne qui vous a donné le lien, sauf si vous avez déjà voté : deux bulletins différents s’annulent.
reply-send = Envoyer mon bulletin
reply-mail = L’envoyer par courriel
reply-subject = Mon bulletin : { $title }
reply-label = Votre bulletin scellé
reply-sealed = Il est scellé : seul l’appareil de l’organisateur peut le lire, même dans un groupe. Gardez votre lien et votre ticket pour vous.
reply-show = Le montrer à la caméra de l’organisateur
reply-damaged = Ce bulletin scellé a été tronqué ou modifié. Redemandez-le.
reply-other-vote = Ce bulletin scellé vient d’un autre vote.

## Polling stations

stations-too = Utiliser d’autres ordinateurs comme bureaux de vote
stations-set-up = Les installer
stations-about = Un bureau n’affiche que le bulletin, et ne se quitte qu’avec votre code PIN. Il ne peut pas lire les bulletins qu’il détient.
stations-make = Créer le lien des bureaux
stations-link = Le lien des bureaux
stations-link-about = Ouvrez ce lien sur chaque ordinateur. Il ne contient pas les images.
stations-file = Enregistrer le fichier des bureaux
stations-file-about = Le fichier contient aussi les images. Sur chaque ordinateur, allez sur { $site } et ouvrez-y le fichier.
stations-boxes = Ajouter leurs urnes
stations-boxes-about = Déverrouillez un bureau pour obtenir son urne. Ajoutez-les dans n’importe quel ordre, autant de fois que vous voulez : aucun bulletin ne compte double.
stations-add = Ajouter le fichier d’une urne
station-heading = Bureau de vote
station-begin = Faire voter ici
station-holds = L’urne de ce bureau contient { $count } { $count ->
        [one] bulletin
       *[other] bulletins
    }.
station-offline = { $is_ready ->
        [yes] Cet ordinateur est prêt à fonctionner hors ligne.
       *[no] Cet ordinateur n’est pas encore prêt à fonctionner hors ligne. Restez connecté jusqu’à ce que cette ligne change.
    }
station-delete = Supprimer ce bureau
station-delete-sure = Son urne disparaîtra. Vérifiez que l’organisateur l’a bien ajoutée.
box-about = Ils ne comptent qu’une fois l’urne ajoutée par l’organisateur.
box-save = Enregistrer l’urne dans un fichier
box-show = Montrer l’urne à une caméra
box-qr = Code QR d’une partie de l’urne
box-part = Partie { $part } sur { $parts }. Tenez ceci devant la caméra de l’organisateur jusqu’à ce qu’elle les ait toutes.
box-partly = Parties de l’urne lues : { $read } sur { $parts } seulement. Laissez-la devant la caméra.
box-whole = Toute l’urne a été lue.
box-no-vote = Ce fichier ne contient de bulletins d’aucun vote de cet appareil. Une urne s’ajoute sur l’appareil de l’organisateur.
pin-cannot-lock = Ce navigateur ne peut pas enregistrer le verrou : un rechargement l’ouvrirait. Utilisez un autre navigateur ou appareil.
box-which-copy = Cet appareil a plusieurs copies de ce vote. Allez sur la bonne, et ajoutez-y l’urne.
pin-label = Code PIN de l’organisateur
pin-choose = Choisissez un code PIN d’au moins 4 chiffres
pin-short = Un code PIN ne contient que des chiffres, au moins { $digits }.
pin-wrong = Ce n’est pas le bon code PIN.
pin-wait = Attendez quelques secondes, puis réessayez.
pin-show = Afficher le code PIN
pin-lock-heading = Verrouillez d’abord cet appareil
pin-lock-about = Common Purse n’affichera plus que la page des votants sur cet appareil, jusqu’à la prochaine saisie du code PIN.
pin-lock = Verrouiller et commencer
pin-leave = Pour l’organisateur
pin-unlock = Déverrouiller
pin-forgotten = J’ai oublié le code PIN
pin-forgotten-wait = Quelqu’un demande à déverrouiller cet appareil sans le code PIN. Ce sera fait si ce message reste affiché { $minutes } minutes.
pin-stay = Rester verrouillé

## From home

home-links = Envoyer des liens personnels
home-links-about = Chaque lien contient un ticket : envoyez-le à une seule personne, jamais à un groupe.
home-copy = Copier son lien
home-copied = { $ticket } : copié. Collez-le dans un message, puis copiez le suivant.
home-message = Voici votre lien personnel pour le vote « { $title } ». Ne votez qu’une fois et ne le transmettez pas. Votre ticket, { $ticket }, permet de retrouver votre reçu.
home-table = Tout enregistrer en tableau
home-replies = Recueillir les réponses
home-paste = Collez ici vos courriels ou discussions, sans trier
home-read = Chercher les bulletins
home-files = Ajouter des messages enregistrés
links-number = Numéro du ticket
links-ticket = Ticket
links-link = Lien personnel
forms-heading = Utiliser Google Forms ou Microsoft Forms
forms-about = Les votants ont toujours besoin de leur ticket. Les bulletins ne sont alors pas scellés : le propriétaire du formulaire et cette entreprise peuvent les lire.
forms-show = Afficher les textes à coller
forms-first = Première question : réponse courte, obligatoire
forms-second = Deuxième question : { $kind ->
       *[approval] cases à cocher, ou choix à plusieurs réponses
        [score] grille ou échelle de Likert, avec les colonnes 0 à 5
        [ranked] classement, ou grille avec les colonnes 1, 2, 3, etc.
    }
forms-how = { $kind ->
       *[approval] Cochez tout ce qui vous plaît.
        [score] Donnez à chacun de 0 à 5 points.
        [ranked] Classez-les, votre préféré d’abord.
    }
forms-options = Ses options ou ses lignes. Gardez les lettres entre crochets.
forms-back = Ensuite, ouvrez les réponses dans un tableur, copiez toute la feuille et collez-la ci-dessus comme une réponse.
forms-no-ticket = Cette ligne n’a pas de ticket de ce vote. Il y a peut-être une faute de frappe.
forms-no-choices = Aucun choix trouvé pour cette ligne. Copiez toute la feuille, avec sa première ligne.
forms-cell = « { $text } » n’est pas un nombre de 0 à { $most }.

## Paper

paper-print = Imprimer les bulletins
paper-keep = Le garder tel quel
paper-in = Ou les saisir
paper-type = Saisissez un bulletin, puis appuyez sur Entrée
paper-how = { $kind ->
       *[approval] Tapez son numéro et les lettres cochées, par exemple « 7 AB ».
        [score] Tapez son numéro, puis chaque lettre avec ses points, par exemple « 7 A5 B2 ».
        [ranked] Tapez son numéro et les lettres dans l’ordre, le choix préféré d’abord, par exemple « 7 BA ».
    } Un tiret indique un bulletin blanc.
paper-empty = Tapez aussi les lettres, ou un tiret pour un bulletin blanc.
paper-letter = Il n’y a pas de lettre « { $letter } ». Les lettres vont de A à { $last }.
paper-letter-twice = { $letter } figure deux fois.
paper-points = Il faut des points pour { $letter }, de 0 à { $most }.
paper-make = Créer les bulletins
paper-page = Page { $page } sur { $pages }
paper-read = Les lire
paper-read-about = Montrez les bulletins un à un, ou déposez des photos ou des scans. Les quatre anneaux doivent être visibles. Aucune image ne quitte cet appareil.
paper-photos = Choisir des photos ou des scans
paper-progress = Images examinées : { $done } sur { $all }
paper-apart = Séparez les idées par un espace.
paper-no-number = Saisissez d’abord le numéro du bulletin.
paper-taken = { $ticket } : enregistré, avec { $chosen } choix.
print-staple = Chaque bulletin a { $pages } pages. Attachez ensemble les pages du même numéro avant de mélanger.
paper-both = Le premier : { $first }. Celui-ci : { $second }.
paper-show-both = Afficher les marques des deux
paper-show-whole = Afficher toute la page
paper-mistake = Pour retirer une croix, barrez d’un trait sa case et son nom.
paper-pdf-unread = Tout ou partie des pages de ce PDF n’ont pas pu être ouvertes. Numérisez de nouveau en couleur, en gris ou en JPEG.
paper-pdf-page = { $name }, page { $page }
paper-dealt-with = C’est réglé
paper-known = { $ticket } : déjà enregistré.
paper-page-taken = { $ticket } : la page { $page } est lue.
paper-unfinished = { $ticket } n’est pas encore enregistré. Relisez-le en entier, ou saisissez-le.
paper-unsettled = { $ticket } est enregistré, mais une relecture a laissé une question ouverte. Relisez-le en entier, ou saisissez-le.
paper-pages-blank = Aucune marque n’a été trouvée sur ses pages. Regardez-le, puis saisissez-le.
paper-pages-ranks = Ses rangs ne se suivent pas : 1, 2, 3. Regardez-le, puis saisissez-le.
paper-unread = { $is_all ->
        [yes] Aucun bulletin de ce vote n’a pu être lu ici.
       *[no] Un bulletin de cette image n’a pas pu être lu.
    } Reprenez-le à plat et en grand, avec les quatre anneaux. Ou saisissez-le.
paper-other-vote = Ce bulletin a été imprimé pour un autre vote.
paper-which-vote = Pour lire des bulletins papier, allez d’abord sur leur vote, tant qu’il est ouvert.
paper-waiting = { $count ->
        [one] 1 bulletin vous attend.
       *[other] { $count } bulletins vous attendent.
    }
paper-look = À vérifier : { $ticket }
paper-doubt = { $doubt ->
       *[unclear] Qu’a voulu dire le votant ici ?
        [blank] Aucune marque trouvée. Si le bulletin n’est pas blanc, écartez-le et saisissez-le.
        [too-many] Il semble y avoir plus de choix que permis. Quelles marques sont réelles ?
        [ranks] Les rangs ne semblent pas se suivre. Qu’a voulu dire le votant ?
    }
paper-picture = Cette partie du bulletin
paper-is-marked = { $is_marked ->
        [yes] Choisi
       *[no] Non choisi
    }
paper-take = L’enregistrer ainsi
paper-leave-out = L’écarter
paper-differs = Un bulletin portant ce numéro est déjà enregistré, avec d’autres marques.
paper-replace = Le remplacer par celui-ci
paper-keep-first = Garder le premier
print-about = { $what ->
       *[slips] Imprimez les tickets, découpez-les et mélangez-les.
        [ballots] Imprimez en recto seul, découpez les bulletins et mélangez-les.
        [receipts] Imprimez les reçus et découpez-les. Pliez chacun sur les pointillés, texte à l’intérieur, pour ne laisser voir que le numéro.
    }
print-secret = Les vrais n’apparaissent qu’à l’impression : n’imprimez pas quand d’autres voient votre écran.

## The result

reveal-receipts = Trouver mon reçu
reveal-reopen = Ajouter des bulletins
reveal-scan = Scanner pour voir son reçu
reveal-qr = Code QR de l’adresse du résultat
reveal-link = Ouvrir les reçus
own-recall = Je ne l’ai plus
closed-count = Clos, avec { $count } { $count ->
        [one] bulletin
       *[other] bulletins
    }
assembly-only-here = seulement au nombre de voix
closed-left-out = { $count ->
        [one] 1 bulletin a été vu mais jamais enregistré, et ne compte pas.
       *[other] { $count } bulletins ont été vus mais jamais enregistrés, et ne comptent pas.
    }
closed-about = Le résultat est encore caché. L’annonce dévoile les gagnants un par un.
closed-peek = Me montrer le résultat, pour imprimer l’affiche
closed-back = Revenir au résultat
closed-stage = Suivre chaque compte, tour par tour
closed-results = Vérifier et exporter le dépouillement
reopen-about = C’est pour un bulletin déposé à temps mais pas ajouté. Les gagnants peuvent changer, et il faudra refaire l’affiche et le lien des reçus.
reopen-surely = Rouvrir le vote
assembly-start = Lancer l’annonce
assembly-contrast-first = Montrer d’abord ce que donneraient les plus votés
assembly-winner = Gagnant n° { $number }
assembly-spent = Déjà attribué : { $spent } sur { $budget }
assembly-purses = En doré : ce que chaque votant peut encore dépenser.
assembly-compare = Comparer avec les plus votés
assembly-leave = Quitter l’annonce
assembly-not-result = Simple comparaison
assembly-most-votes = { $differs ->
        [yes] Au nombre de voix, voici qui gagnerait
       *[no] Au nombre de voix, les gagnants seraient les mêmes
    }
announce-raised = Beaucoup de choix vont perdre, et des parts resteraient inutilisées. Chacun peut donc utiliser jusqu’à { $share }, et non { $base }.
announce-price = { $payers ->
        [one] Un soutien paie { $price }.
       *[other] { $payers } soutiens paient { $price } chacun{ $even ->
            [yes] .
           *[no] , ou tout ce qui leur reste.
        }
    }
announce-shares = Soutiens qui paient cette victoire avec leur part : { $payers } sur { $supporters }.
announce-leftover = { $of ->
        [seats] Ce siège restait libre : aucune part ne paie.
       *[money] C’est l’argent restant qui paie, et non la part de quelqu’un.
    }
announce-short = { $had_paid ->
        [yes] Ses soutiens avaient payé d’autres gagnants : il leur restait { $held } sur { $cost }
       *[no] Trop peu de soutiens : leurs parts faisaient { $held } sur { $cost }
    }
groups-with-others = { $group } et les petits groupes
announce-filled = { $of ->
        [seats] Les parts ne suffisant plus pour un siège, le reste est allé, au nombre de voix, à
       *[money] Quand les parts n’ont plus rien pu payer, le reste est allé à ce qui rentrait encore, { $per_cost ->
            [yes] selon les voix pour le coût
           *[no] au nombre de voix
        } :
    } { $winners }.
announce-was-raised = Pour en laisser moins d’inutilisé, chaque part est passée de { $base } à { $share }.
announce-no-room = Après les gagnants précédents, il ne restait que { $left } sur les { $cost } nécessaires
announce-no-votes = Aucune voix
announce-short-of-power = { $had_paid ->
        [yes] Ses soutiens avaient consacré leur pouvoir de vote à d’autres gagnants
       *[no] Trop peu de soutiens pour un siège
    }
announce-reach = { $would ->
        [yes] { $served } votants sur { $voters } obtiendraient au moins un de leurs choix.
       *[no] { $served } votants sur { $voters } ont obtenu au moins un de leurs choix.
    }
groups-heading = Ce que chaque groupe a obtenu
groups-voters = Part des votants
groups-money = { $of ->
        [seats] Part des sièges
       *[money] Part des dépenses
    }
groups-about = Chaque gagnant est réparti également entre ceux qui l’ont choisi. Un groupe de moins de { $least } bulletins n’est jamais affiché seul.
print-poster = L’affiche
print-letter = La lettre
letter-dear = Bonjour à toutes et à tous,
letter-voted = Merci de votre participation. Nous avons été { $voters } à décider comment { $of ->
        [seats] pourvoir
       *[money] dépenser
    } { $budget }, selon une règle convenue à l’avance.
letter-rule = { $has_shares ->
        [yes] Chaque votant avait une part égale { $of ->
            [seats] du pouvoir de vote
           *[money] de l’argent
        } pour ses propres choix. Qui avait payé un gagnant avait moins pour le suivant.
       *[no] Les choix les plus votés ont gagné, tant qu’il restait { $of ->
            [seats] des sièges
           *[money] de l’argent
        } pour eux.
    }
letter-end = Si vous avez voté, vous pouvez demander votre reçu. Il montre ce qu’est devenu chacun de vos choix.
receipts-heading = Les reçus
receipts-here = Sur cet appareil
receipts-print = Sur papier
receipts-print-about = Chaque reçu porte à l’extérieur le numéro de son ticket. Ne le remettez qu’à la personne qui montre ce ticket.
receipt-winners = Les gagnants : { $winners }.
receipt-no-ticket = Ce n’est ni un ticket ni un code de ce vote. Vérifiez s’il y a une faute de frappe. Le petit numéro du ticket ne suffit pas.
receipt-no-ballot = Aucun bulletin portant ce ticket ou ce code n’a été enregistré : aucun n’a donc été compté.
receipt-contradicted = Ce ticket a servi plusieurs fois, avec des choix différents. Aucun de ses bulletins n’a été compté.
own-ticket = Votre ticket ou votre code
own-for-these = Voir le reçu pour ces choix
own-hide = Masquer mon reçu
own-forget = Oublier mon code
run-unsaved-do = { $is_locked ->
        [yes] Appelez tout de suite l’organisateur.
       *[no] Enregistrez tout de suite le vote ou l’urne dans un fichier.
    }
