# Model-made translation. Corrections are welcome: see docs/languages.md.

## Places

at-line = Ligne { $line } : { $cause }
in-budget = Le budget : { $cause }
in-cost = Le coût du projet « { $project } » : { $cause }
in-points = Les points du projet « { $project } » : { $cause }
in-default-score = La note par défaut : { $cause }
in-projects = Dans le tableau des projets : { $cause }
in-vote = Un vote : { $cause }
in-voters = Le nombre de votants : { $cause }
in-option = L’option « { $option } » : { $cause }

## Numbers and words

number-missing = Il manque un nombre.
number-unreadable = « { $text } » n’est pas un nombre.
number-negative = « { $text } » est inférieur à 0.
number-too-large = « { $text } » est trop grand. La limite est de { $limit } chiffres avant la virgule.
number-too-fine = « { $text } » a trop de décimales. La limite est de { $limit }.
number-ambiguous = « { $text } » peut vouloir dire { $point } ou { $comma }.
number-zero = Il faut plus que 0.
number-not-whole = « { $text } » n’est pas un nombre entier entre { $least } et { $most }.
tick-unreadable = « { $text } » n’est ni une coche ni une case vide.
amount-unreadable = « { $text } » n’est ni un nombre entier ni une fraction.
keyword-unknown = « { $text } » ne fait pas partie de cette liste : { $known }.
option-unknown = Cette option n’existe pas.
option-undefined = { $option } n’est pas défini pour --rule { $rule }.
option-highest-undefined = --raise highest n’est pas défini avec --exclusive ou --category-limit.
regulation-unknown-project = Le règlement cite le projet « { $id } », mais aucun projet n’a cet identifiant.
regulation-unknown-category = Le règlement plafonne la catégorie « { $name } », mais aucun projet n’en fait partie.
regulation-all-spoiled = Chaque bulletin a trop ou trop peu de choix pour le règlement : il n’en reste aucun à compter.
regulation-across-pots = Les projets { $ids } sont dans des enveloppes différentes. Seul un décompte fusionné peut les rendre incompatibles.
regulation-not-a-count = « { $text } » n’est pas un nombre entier de choix.
regulation-group-small = Il faut au moins deux identifiants différents, séparés par des virgules.
regulation-limit-form = « { $text } » n’a pas la forme NOM=MONTANT ou NOM=30%.
engine-option-value = Il faut un texte, un nombre, true ou false.
option-pair = « { $text } » n’est pas un nom suivi d’un signe égal et d’une valeur.
engine-options-not-object = Les options doivent être un objet, comme {"{"} raise: "none" {"}"}.
options-clash = Indiquez un budget ou un nombre de sièges, pas les deux.

## An election

budget-missing = Le scrutin n’a pas de budget.
budget-zero = Le budget est de 0. Il doit être plus élevé.
projects-missing = Le scrutin n’a aucun projet.
projects-too-many = Il y a trop de projets. La limite est de { $limit }.
ballots-missing = Le scrutin n’a aucun bulletin.
ballots-too-many = Il y a trop de bulletins. La limite est de { $limit }.

## A file

file-too-large = Le fichier est trop gros. La limite est de { $limit } Mio.
engine-file-not-bytes = Le fichier doit être fourni sous forme de Uint8Array, d’ArrayBuffer, de chaîne de caractères ou d’objet avec « projects ».
engine-id = Le deuxième argument doit être un identifiant, chaîne ou nombre, ou une liste d’identifiants.
engine-path = « { $name } » ressemble à un nom de fichier. Fournissez le contenu du fichier.
files-unclear = Ouvrez un seul fichier de bulletins à la fois, avec au plus un tableau de projets.
file-empty = Le fichier est vide.
file-packed = C’est une archive. Décompressez-la et ouvrez le fichier qu’elle contient.
file-not-text = Ce fichier n’est ni du texte ni un classeur.
file-document = C’est un document { $kind }, qui ne peut pas être lu. Copiez son tableau ou ses bulletins et collez-les, ou enregistrez-les en CSV.
file-foreign = Ce fichier est au format { $format }, qui ne peut pas être lu. Enregistrez les bulletins en tableau, ou en lignes telles que 3: A > B.
file-prose = Cela ressemble à une lettre ou à un autre texte. Il n’y a pas de bulletins.
answers-none = Le tableau a ses en-têtes, mais pas encore de réponses.
pb-cut-off = Le fichier s’arrête avant sa section VOTES. Il a sans doute été tronqué. Téléchargez-le ou copiez-le de nouveau.
key-unapplied = « { $key } » vaut « { $value } », ce qui change la valeur des bulletins. Le dépouillement ne peut pas l’appliquer. Il ne peut les prendre que comme de simples coches, points ou classements.
column-unapplied = La colonne « { $column } » change la valeur des bulletins, et le dépouillement ne peut pas l’appliquer. Renommez-la « points » ou « weight » si c’est ce qu’elle signifie.
weight-not-whole = Le poids « { $text } » n’est pas un nombre entier. Un poids dit combien de votants un bulletin représente. Multipliez donc tous les poids jusqu’à ce qu’ils soient entiers.
file-unrecognised = Aucun bulletin n’a été trouvé dans ce fichier. Il faut un tableau avec un en-tête, des bulletins tapés, un fichier PrefLib ou un fichier .pb de Pabulib.
cli-file-unreadable = Le fichier est illisible : { $cause }
encoding-unknown = « { $name } » n’est pas un encodage connu. En voici quelques-uns : utf-8, utf-16, windows-1250.
encoding-wrong = Ce n’est pas du texte { $encoding } valide.
section-missing = Le fichier n’a pas de section { $section } : il n’indique donc ni budget ni type de bulletin.
section-twice = Une deuxième section { $section } commence ici. Un fichier n’en a qu’une.
column-missing = L’en-tête de la section { $section } n’a pas de colonne « { $column } ».
column-twice = L’en-tête contient deux fois la colonne « { $column } ».
row-too-long = La ligne a { $cells } cellules, mais l’en-tête n’en a que { $columns }.
key-twice = « { $key } » a reçu une autre valeur à la ligne { $first }.
vote-type-missing = Le fichier n’a pas de vote_type : le type de bulletin est donc inconnu.
vote-type-unknown = Le vote_type « { $text } » n’est ni approval, ni choose-1, ni cumulative, ni scoring, ni ordinal.
project-without-id = Le projet n’a pas d’identifiant.
project-twice = L’identifiant de projet « { $id } » est déjà utilisé à la ligne { $first }.
project-without-name = Le projet n’a ni nom ni identifiant.
project-id-shared = Deux projets ont pour identifiant ou pour nom « { $id } ».
project-ambiguous = Plusieurs projets s’appellent « { $name } ». Indiquez plutôt leurs identifiants.
project-unknown = Le bulletin cite le projet « { $id } », qui n’est pas dans la liste des projets.
points-mismatch = Le bulletin cite { $projects ->
        [one] { $projects } projet
       *[other] { $projects } projets
    }, mais donne des points pour { $points }.
points-too-many = Avec la note par défaut, les bulletins attribuent trop de notes. La limite est de { $limit }.

## Tables and lists

table-too-wide = Le tableau a trop de colonnes. La limite est de { $limit }.
table-too-large = Le tableau est trop grand. Les limites sont de { $cells } cellules remplies et de { $limit } Mio de texte.
workbook-old = Ce classeur est à l’ancien format .xls ou a un mot de passe. Enregistrez-le en .xlsx ou en CSV, sans mot de passe.
workbook-damaged = Le classeur est endommagé, ou d’un type illisible. Enregistrez-le de nouveau en .xlsx ou en CSV.
workbook-too-large = Le classeur est trop gros une fois décompressé. La limite est de { $limit } Mio.
workbook-unwritable = Le classeur n’a pas pu être créé : { $cause }.
workbook-module-missing = Les classeurs nécessitent le module workbooks.js. Chargez-le et passez-le à useWorkbooks. En Rust, activez la fonctionnalité « workbooks ».
sheet-needed = On ne sait pas quelle feuille contient les bulletins : { $known }.
sheet-unknown = Le classeur n’a pas de feuille « { $name } ». Il contient { $known }.
projects-unrecognised = Il faut une colonne de noms et une colonne de coûts. Intitulez-les « Projet » et « Coût ».
columns-unrecognised = Aucune colonne ne semble contenir de votes.
column-unknown = Le tableau n’a pas de colonne « { $name } ».
project-column-twice = Les colonnes { $first } et { $second } s’intitulent toutes deux « { $name } ».
vote-without-voter = La ligne n’indique pas qui a voté.
vote-without-project = La ligne a des points, mais pas de projet.
answers-needed = On ne sait pas combien de points { $count ->
        [one] vaut la réponse { $words }.
       *[other] valent ces réponses : { $words }.
    }
numbers-ambiguous = La plupart des bulletins portent 1, 2, 3… Si ce sont des rangs, la ligne { $line } préfère « { $lowest } ». Si ce sont des points, elle préfère « { $highest } ».
amounts-ambiguous = Des votants n’ont donné à un projet qu’une partie de son coût. Les montants peuvent être des coches ou des points.
codes-ambiguous = Chaque projet a le même nombre sur tous les bulletins. Les nombres peuvent être des codes qui valent des coches, ou des points.
question-needed = Le tableau a { $count } questions qui pourraient être le vote : { $known }.
question-unknown = « { $name } » ne désigne pas une des questions du tableau. Ce sont { $known }.
column-odd = La colonne { $column }, « { $heading } », diffère des autres. Ce peut être un projet, ou autre chose, comme un bureau de vote.
projects-down-the-side = Chaque ligne semble être un projet ou un lieu, comme « { $first } », mais le dépouillement demande une ligne par votant. Si les votants sont en haut, échangez lignes et colonnes dans votre tableur. Des totaux ne peuvent pas être dépouillés.
counts-like-numbering = Les nombres avant les deux-points montent un à un à partir de { $first }. Ils peuvent dire combien de votants ont voté ainsi, ou seulement numéroter les lignes.
doubt-header = Cette ligne a été prise pour un en-tête, mais ce peut être un bulletin.
doubt-skipped-row = Cette ligne commence par « { $label } », comme une ligne de totaux ou de coûts, mais ce peut être le bulletin d’un votant.
doubt-odd-row = Cette ligne diffère des autres. Ce peut être un bulletin, ou autre chose, comme des totaux ou une remarque.
doubt-joined-rows = Cette ligne a le même votant qu’une précédente. La colonne { $column } peut contenir d’autres votes de ce votant, ou un bulletin distinct par ligne.
doubt-left-out = La colonne { $column }, « { $heading } », a été écartée, mais ses cellules ressemblent à des votes.
doubt-beside-votes = La colonne { $column }, « { $heading } », a été écartée, mais elle peut dire combien pèse chaque ligne.
doubt-split-name = « { $name } » peut être un seul nom avec une virgule.
doubt-repeats = { $count } bulletins nomment « { $name } » plus d’une fois. Ce peut être un mot pour aucun choix, ou une partie d’un nom plus long.
doubt-word = « { $word } » a été lu comme aucun choix, mais figure parmi les projets comme si c’en était un.
doubt-signs = « { $name } » a été lu comme le nom d’un projet, mais ses signes peuvent vouloir dire autre chose.
doubt-numbers = « { $name } » et le nombre { $number } ont tous deux été lus comme des projets. Les nombres peuvent vouloir dire autre chose.
doubt-series = « { $name } » et ses semblables ont été lus comme des projets. Le tableau contient peut-être des totaux, ou a ses votants en colonnes.
doubt-variants = « { $one } » et « { $other } » ont été lus comme deux projets, mais ce sont peut-être les mêmes noms, écrits avec des nombres ou sans virgules.
doubt-once = { $count } des { $all } projets ne sont nommés qu’une fois. Ce n’est peut-être pas un vote, ou les noms ont été mal lus.
doubt-lone = Un seul projet a été trouvé, « { $name } ».
doubt-blocks = Chaque ligne nomme un projet, et des lignes vides les séparent en blocs.
reply-role = { $role ->
       *[skip] L’écarter
        [project] C’est un projet
        [item] Même votant qu’avant
        [list] Elle contient des bulletins
        [points] Elle contient des points
        [rank] Elle contient des rangs
        [voters] Elle compte des votants
        [id] Elle distingue les votants
        [person] Non, chaque ligne est un votant
    }
reply-ballot = C’est un bulletin
reply-no-ballot = Ce n’est pas un bulletin
reply-own-ballots = Chaque ligne est un bulletin distinct
reply-blocks = Chaque bloc est un bulletin
reply-numbering = Ils numérotent les lignes
reply-counts = Ils comptent des votants
reply-joined-names = C’est un seul nom
reply-separate-names = Ce sont des projets distincts
reply-no-project = Ce n’est pas un projet
reply-project = C’est un projet
reply-names = Les projets sont les bons
reply-valid-rows = Les écarter
reply-all-rows = Compter toutes les lignes
reply-separator = { $sign ->
        [none] Chaque ligne est un bulletin
       *[other] « { $sign } » sépare les bulletins
    }
reply-value = { $value }
voter-left-blank = La ligne ne nomme aucun votant. Les projets de la colonne { $column } peuvent être d’autres voix du votant au-dessus, ou chacun un bulletin.
rows-invalid = La colonne « { $heading } » indique ici « { $value } ». { $count ->
        [one] Ce bulletin est peut-être nul.
       *[other] En tout, { $count } bulletins sont peut-être nuls.
    }
rows-of-contests = La colonne « { $heading } » semble répartir les lignes en plusieurs votes : { $known }.
rows-none = Aucune ligne n’a { $wanted } dans la colonne « { $heading } ». On y trouve { $known }.
separator-ambiguous = Si « { $sign } » sépare les bulletins, il y en a { $count }. Si chaque ligne est un bulletin, il y en a { $lines }.
separator-empty = Donnez un signe comme ; ou le mot none.
blt-names = Le fichier annonce { $stated } candidats, mais seuls { $found } noms suivent les bulletins. Il a peut-être été tronqué.
blt-line = « { $text } » n’est pas un nombre de votants suivi de leurs choix et d’un 0, comme 3 2 1 0.
own-results = Ce sont des résultats écrits par Common Purse. Ils ne contiennent aucun bulletin. Ouvrez plutôt le fichier de l’élection.
in-sheet = Dans la feuille « { $name } » : { $cause }
sheet-missing = Ce classeur vient de Common Purse, mais sa feuille « { $name } » manque.
header-changed = Les premières colonnes doivent s’intituler { $headings }.
cli-workbook-on-terminal = Un classeur n’est pas du texte. Envoyez-le dans un fichier, comme avec > election.xlsx.
order-ambiguous = L’ordre des choix de chaque votant peut être un classement, ou ne rien signifier.
categories-ambiguous = Les votants ont réparti les projets en { $count ->
        [one] { $count } catégorie
       *[other] { $count } catégories
    }. Il peut s’agir de rangs, de points, ou de coches pour « { $first } » seulement.
list-ambiguous = Le texte « { $text } » peut être découpé en noms de projets de deux façons. Séparez les noms par des points-virgules.
list-mixed = D’autres bulletins sont des classements, mais pas « { $text } ». Mettez > ou = entre les noms.
list-without-points = D’autres bulletins donnent des points, mais pas « { $text } ». Pour chaque choix, écrivez un nom, = et un nombre.
preflib-line = « { $text } » n’est pas un effectif suivi de deux-points et d’un ordre, comme 13: 1,{"{"}4,3{"}"},2.
costs-missing = « { $project } » { $more ->
        [0] n’a
        [one] et { $more } autre projet n’ont
       *[other] et { $more } autres projets n’ont
    } pas de coût.

## Our own files and links

saved-damaged = Le scrutin enregistré est endommagé.
saved-newer = Ce scrutin a été enregistré au format { $version } par une version plus récente de Common Purse. Celle-ci s’arrête au format { $known }. Rien n’y a été modifié.
link-damaged = Le lien est endommagé ou incomplet. Redemandez-le et copiez-le en entier.
link-too-long = Ce scrutin est trop gros pour un lien.
link-too-large = Le lien est trop gros une fois décompressé. La limite est de { $limit } Mio.
json-unreadable = Le JSON est illisible : { $cause }.
json-cut-off = Le fichier s’arrête trop tôt et a sans doute été tronqué. Téléchargez-le ou copiez-le de nouveau.
json-broken = Le fichier est abîmé à la ligne { $line }, caractère { $column }. Une virgule, un crochet ou un guillemet manque ou est mal placé.
json-foreign = Ce JSON n’est pas un scrutin enregistré par Common Purse.
json-transcript = C’est le relevé d’un décompte. Il ne contient pas les bulletins.
json-project-unknown = Le bulletin { $ballot } cite le projet « { $id } », qui n’est pas dans la liste des projets.
json-voter-wrong = Le votant { $voter } renvoie à un bulletin qui n’existe pas, ou n’a pas le bon nombre de cellules.
engine-ballot-repeats = Le bulletin { $ballot } nomme deux fois le projet « { $id } ».
engine-ballot-kind = Le bulletin { $ballot } est d’un autre type que le premier. On ne peut pas mélanger coches, points et classements.
engine-object-at = { $place } : { $cause }
engine-object-choices = Donnez un nombre à chaque projet. Les coches et les classements peuvent aussi être une liste qui nomme chaque projet une fois.
engine-object-key-unknown = Cette clé est inconnue. Les clés possibles ici sont : { $keys }.
engine-object-needs-kind = Ces nombres peuvent être des points ou des rangs. Réglez « kind » sur « score » ou « ranked ».
pb-equal-ranks = Le bulletin de la ligne { $row } a des rangs égaux, ce qu’un fichier .pb ne permet pas. Enregistrez plutôt le scrutin en JSON.

## The flag that settles a refusal or takes up an offer

flag-budget = Indiquez-en un avec --budget.
flag-ballots = Précisez-le avec --ballots approval, score ou ranked.
flag-decimal = Précisez-le avec --decimal point ou --decimal comma.
flag-encoding = Indiquez l’encodage du fichier avec --encoding.
flag-sheet = Indiquez-en une avec --sheet.
flag-columns = Indiquez ce que contient une colonne avec --columns, par exemple --columns 'B=list,C=skip'.
flag-answers = Indiquez les points de chaque mot avec --answers, par exemple --answers 'Oui=2,Bof=1'.
flag-costs = Listez chaque projet et son coût dans un tableau pour --projects, ou élisez un comité avec --seats.
flag-question = Nommez le vote avec --question, ou prenez-les ensemble avec --question all.
flag-only = Indiquez les lignes qui comptent avec --only COLONNE=VALEUR, une fois par valeur.
flag-ignore = Ajoutez-le au tableau de --projects, ou écartez toutes ces réponses avec --ignore unknown.
flag-separator = Précisez-le avec --separator et ce signe, ou avec --separator none.
flag-reply = { $reply } : ajoutez { $flags }.
flag-names = Listez les projets dans un tableau pour --projects, ou dites ce que contiennent les colonnes avec --columns. { $replies }
flag-offer = Pour l’appliquer, ajoutez { $flags }.

## Notices

notice-encoding = Le fichier n’est pas en UTF-8. Il a été lu en { $encoding } ; vérifiez que les noms s’affichent bien.
notice-preamble = Le texte avant la ligne { $line } n’appartient à aucune section et a été ignoré.
notice-separator = Les cellules sont séparées par des { $separator ->
        [tab] tabulations
       *[comma] virgules
    }, et non par des points-virgules.
notice-number = « { $text } », à la ligne { $line }, a été lu comme { $value }, et les autres montants de la même façon.
notice-stray-quote = { $count ->
        [one] La ligne { $line } contient un guillemet isolé.
       *[other] { $count } lignes contiennent un guillemet isolé, à commencer par la ligne { $line }.
    } Il a été lu comme du texte.
notice-split-name = { $count ->
        [one] La ligne { $line } a plus de cellules que l’en-tête.
       *[other] { $count } lignes ont plus de cellules que l’en-tête, à commencer par la ligne { $line }.
    } Les cellules en trop ont été rattachées au nom du projet.
notice-short-row = { $count ->
        [one] La ligne { $line } a moins de cellules que l’en-tête.
       *[other] { $count } lignes ont moins de cellules que l’en-tête, à commencer par la ligne { $line }.
    } Les cellules manquantes ont été lues comme vides.
notice-repeat = { $count ->
        [one] Le bulletin de la ligne { $line } cite deux fois un projet.
       *[other] { $count } bulletins citent deux fois un projet, le premier à la ligne { $line }.
    } { $kind ->
        [score] Ses points ont été additionnés.
        [ranked] Ce projet garde son meilleur rang.
       *[approval] Ce projet ne compte qu’une fois.
    }
notice-voter-twice = { $count ->
        [one] Le bulletin de la ligne { $line } reprend l’identifiant d’un votant précédent.
       *[other] { $count } bulletins reprennent l’identifiant d’un votant précédent, le premier à la ligne { $line }.
    } Tous les bulletins ont été comptés.
notice-stated-size = Le fichier indique { $stated } pour { $key }, mais sa liste en contient { $found }. Le décompte suit la liste.
notice-stated-total = La colonne « { $column } » contredit les bulletins pour { $count ->
        [one] { $count } projet
       *[other] { $count } projets
    }. Elle donne { $stated } au projet « { $project } », et les bulletins lui donnent { $counted }. Le décompte suit les bulletins.
notice-withdrawn = { $count ->
        [one] { $count } projet a le coût 999999999, qui signale son retrait. Il ne peut pas gagner.
       *[other] { $count } projets ont le coût 999999999, qui signale leur retrait. Ils ne peuvent pas gagner.
    }
notice-threshold = Il faut à un projet un total de { $votes } pour gagner.
sentences = { $first } { $second }
notice-category-limits = { $count ->
        [one] Les dépenses sont plafonnées dans 1 catégorie.
       *[other] Les dépenses sont plafonnées dans { $count } catégories.
    }
clause-min-choices = Un bulletin de moins de { $count } choix est nul.
clause-max-choices = Un bulletin de plus de { $count } choix est nul.
notice-clauses-kept = Le fichier a ses propres règles. { $clauses } Ce décompte ne les applique que si vous le demandez.
notice-clauses-broken = Le fichier a ses propres règles. { $clauses } Ce décompte ne les applique que sur demande, et il les enfreint. { $breaches }
breach-category = Il donne { $spent } à « { $name } », dont le plafond est de { $limit }.
breach-threshold = { $count ->
        [one] Il retient 1 projet sous le minimum.
       *[other] Il retient { $count } projets sous le minimum.
    }
breach-choices = Bulletins comptés avec trop ou trop peu de choix : { $count }.
notice-spoiled = Bulletins avec trop ou trop peu de choix : { $count }. Ils sont écartés et n’ont pas de part.
notice-no-votes = { $count ->
        [one] Le projet « { $project } » est financé avec l’argent restant, alors qu’il n’a aucune voix. Un minimum de 1 voix l’empêcherait.
       *[other] { $count } projets sont financés avec l’argent restant, alors qu’ils n’ont aucune voix. Un minimum de 1 voix l’empêcherait.
    }
notice-own-projects = Ce fichier liste ses propres projets : le tableau des projets n’a donc pas servi.
notice-sheet = Les bulletins ont été lus dans la feuille « { $name } ».
notice-sheet-projects = Les projets ont été lus dans la feuille « { $name } ».
notice-title = { $count ->
        [one] La ligne { $line } ressemble à un titre et a été ignorée.
       *[other] { $count } lignes, à partir de la ligne { $line }, ressemblent à un titre et ont été ignorées.
    }
notice-column-skipped = La colonne { $column }, « { $heading } », ne semble pas faire partie du vote et a été ignorée.
notice-column-voters = La colonne { $column }, « { $heading } », a été lue comme le nombre de votants que représente chaque ligne.
notice-personal = Les noms, les adresses e-mail et les heures ont été écartés.
notice-total-row = { $count ->
        [one] La ligne { $line } contient des totaux ou l’équivalent et a été ignorée.
       *[other] { $count } lignes contiennent des totaux ou l’équivalent et ont été ignorées, à commencer par la ligne { $line }.
    }
notice-barred = { $count ->
        [one] Le projet de la ligne { $line } n’a pas été admis au vote et ne peut pas gagner.
       *[other] { $count } projets n’ont pas été admis au vote et ne peuvent pas gagner, à commencer par la ligne { $line }.
    }
notice-weights = { $count ->
        [one] Le bulletin de la ligne { $line } a un poids autre que 1.
       *[other] { $count } bulletins ont un poids autre que 1, à commencer par la ligne { $line }.
    } Un bulletin compte pour autant de votants que son poids.
notice-cost-row = La ligne { $line } contient les coûts{ $listed ->
        [yes] . Quand le tableau des projets donne aussi un coût, c’est celui du tableau qui compte.
       *[no] , ce n’est pas un bulletin.
    }
notice-empty-rows = { $count ->
        [one] La ligne { $line } est entièrement vide et a été ignorée.
       *[other] Des lignes entièrement vides ont été ignorées à { $count } endroits, le premier à la ligne { $line }.
    } Pour compter un bulletin blanc, mettez un numéro de votant sur sa ligne.
notice-header-again = { $count ->
        [one] La ligne { $line } répète l’en-tête et a été ignorée.
       *[other] { $count } lignes répètent l’en-tête et ont été ignorées, à commencer par la ligne { $line }.
    }
notice-blank = { $count ->
        [one] Le bulletin de la ligne { $line } est blanc. Son votant a quand même une part.
       *[other] { $count } bulletins sont blancs, le premier à la ligne { $line }. Leurs votants ont quand même une part.
    }
notice-voted-twice = { $count ->
        [one] Le bulletin de la ligne { $line } semble venir d’une personne qui avait
       *[other] { $count } bulletins, le premier à la ligne { $line }, semblent venir de personnes qui avaient
    } déjà voté. Tous les bulletins ont été comptés.
notice-kept-last = { $count ->
        [one] Le bulletin de la ligne { $line } a remplacé
       *[other] { $count } bulletins, le premier à la ligne { $line }, ont remplacé
    } le bulletin précédent de la même personne.
notice-name-with-comma = Le texte « { $name } » a été lu comme un seul nom, car ses parties n’apparaissent jamais séparément.
notice-category-ticks = La catégorie « { $first } » a été lue comme une coche, et toutes les autres comme une case vide.
notice-category-points = Les catégories ont été lues comme des points : { $points }.
notice-new-ids = Un fichier .pb n’accepte pas l’identifiant « { $old } » : ce projet devient donc { $new }{ $count ->
        [one] .
       *[other] . En tout, { $count } projets ont un nouvel identifiant.
    }
notice-joined-lines = Dans les noms et les descriptions, les sauts de ligne ont été remplacés par des espaces.
notice-missing = Le texte « { $text } » a été lu comme une absence de vote, pour la première fois à la ligne { $line }.
notice-question-skipped = La question « { $name } » n’est pas le vote, et a été ignorée.
notice-rows-left-out = Seules les lignes avec { $wanted } dans la colonne « { $heading } » ont été comptées. { $count ->
        [one] 1 ligne a été écartée.
       *[other] { $count } lignes ont été écartées.
    }
notice-ignored = { $count ->
        [one] { $words } n’a pas été lu comme un projet, d’abord à la ligne { $line }.
       *[other] Ces { $count } réponses n’ont pas été lues comme des projets, la première à la ligne { $line } : { $words }.
    }
notice-voter-above = { $count ->
        [one] La ligne { $line } ne nomme aucun votant, et a été lue comme une voix du votant au-dessus.
       *[other] { $count } lignes ne nomment aucun votant, dès la ligne { $line }. Chacune a été lue comme une voix du votant au-dessus.
    }
notice-nobody-named = Aucune colonne ne dit qui a voté, donc aucun second bulletin n’a pu être trouvé. Tous ont été comptés.
notice-costs-for-ticks = Les cellules contiennent les coûts des projets. Chacun a été lu comme une coche.
notice-stood-down = Le fichier marque « { $name } » comme retiré, donc les bulletins passent ce nom.
notice-unpriced = { $count ->
        [one] La ligne { $line } ne donne aucun coût, donc ce projet a été écarté.
       *[other] { $count } projets n’ont pas de coût et ont été écartés, le premier à la ligne { $line }.
    }
export-blanks-left-out = Bulletins blancs omis : { $count }. Le commentaire du fichier le dit, mais d’autres programmes trouveront moins de votants, donc des parts plus grandes.
export-left-out = Clés et colonnes omises : { $names }.
export-needs-details = Pabulib exige le pays, la ville, l’année, et le premier et le dernier jour. Indiquez-les sous « Lieu et dates » dans l’éditeur. (Pour --meta : { $keys }.)
export-needs-dates = Pabulib exige le premier et le dernier jour dans l’ordre, sous la forme JJ.MM.AAAA ou d’une année.
export-all-blank = Tous les bulletins sont blancs, et Pabulib n’en accepte aucun.
export-odd-costs = Le vérificateur de Pabulib refusera un coût inférieur à 1 ou supérieur au budget. Projets concernés : { $count }.
export-broken-limit = Le vérificateur de Pabulib refusera les bulletins qui enfreignent la limite « { $key } ».
reading-question = Le vote est { $names }.
reading-projects = Les choix sont { $names }.
reading-ballot = { $kind ->
       *[approval] La ligne { $line } coche { $all }.
        [score] La ligne { $line } donne ces points : { $all }.
        [ranked] { $more ->
            [0] La ligne { $line } met { $first } en premier.
           *[other] La ligne { $line } met { $first } en premier, puis { $rest }.
        }
    }
notice-remark = { $count ->
        [one] La ligne { $line } ne contient ni votant ni vote et a été ignorée.
       *[other] { $count } lignes ne contiennent ni votant ni vote et ont été ignorées, à commencer par la ligne { $line }.
    }

## Voters and projects that are asked for by id

voter-unknown = Aucun votant n’a l’identifiant « { $id } ».
voter-twice = { $count } votants aux bulletins différents ont l’identifiant « { $id } ».
project-not-found = Aucun projet n’a l’identifiant « { $id } ».
