# Model-made translation. Corrections are welcome: see docs/languages.md.

## Names in the examples and the lesson

idea = { $idea ->
       *[garden] Jardin
        [library] Bibliothèque
        [stage] Estrade
        [racks] Abri vélos
        [pool] Piscine
        [benches] Bancs
        [swings] Balançoires
        [trees] Arbres
        [mural] Fresque
        [fountain] Fontaine
        [zoo] Sortie zoo
        [film] Soirée ciné
        [games] Jeux
        [picnic] Pique-nique
        [concert] Concert
    }
idea-red = Rouge { $number }
idea-blue = Bleu { $number }

## Every step

learn-steps = Étapes de la leçon
learn-place = Étape { $step } sur { $steps }
learn-previous = Étape précédente
learn-onward = Étape suivante
learn-right = Exact.
learn-wrong = Pas tout à fait.
learn-reset = Rétablir
learn-voter = { $step ->
        [points] Enthousiaste
       *[tactics] Toi
    }
learn-teachers = Pour les enseignants :
learn-sandbox = Au bac à sable
learn-keep = Ouvrir dans l’éditeur, pour enregistrer ou partager
answer-yes = Oui
answer-no = Non
group-of = Groupe { $group } ({ $voters ->
        [one] { $voters } votant
       *[other] { $voters } votants
    })
step-title = { $step ->
       *[majority] Quand la majorité rafle tout
        [accounts] À chacun son compte
        [pick-the-winner] Trouve les gagnants
        [running-out] Quand certains sont à court
        [cheap-or-dear] Cher ou pas cher
        [points] Donner des points
        [rankings] Classer les idées
        [leftover] L’argent restant
        [committee] Élire un comité
        [guarantee] La promesse
        [more-money] Pas promis : un gagnant le reste avec plus d’argent
        [tactics] Pas promis : la sincérité paie toujours
    }
step-try = { $step ->
       *[accounts] Jusqu’où faut-il baisser le coût de la fresque pour que ses soutiens puissent la payer ?
        [pick-the-winner] Réduis le dernier groupe. Quand perd-il son projet ?
        [running-out] Jusqu’à quel coût les balançoires restent-elles en course ?
        [cheap-or-dear] En général, les villes estiment qu’un projet cher vaut plus : le plus soutenu passe donc en premier. Essaie cette règle.
        [points] Change les points du votant enthousiaste, et regarde ce qu’il paie.
        [rankings] Baisse le coût d’une idée, jusqu’à ce que les premiers choix suffisent à la payer.
        [leftover] Avec chaque choix, qui obtient le dernier projet ?
        [committee] Quelle taille faut-il au petit groupe pour obtenir un siège ?
        [guarantee] Appuie sur des colonnes pour former un groupe. En trouves-tu un qui soit lésé ?
        [more-money] Fais varier le budget, et regarde la bibliothèque gagner ou perdre.
        [tactics] Passe du bulletin sincère au bulletin rusé.
    }
knob-budget = { $of ->
        [seats] À pourvoir
       *[money] Budget
    } : { $budget }
knob-cost = { $project } : coût de { $cost }
knob-voters = Votants pour { $projects } : { $voters }
knob-points = { $project } : { $points ->
        [one] { $points } point
       *[other] { $points } points
    } du votant enthousiaste
knob-tick = Tu coches « { $project } »
knob-completion = Que faire de l’argent restant
knob-completions =
    Ne pas le dépenser
    Augmenter toutes les parts et recompter
    Le donner au perdant qui a le plus de voix
    Recharger tous les comptes jusqu’à ce que quelqu’un puisse payer

## The steps

majority-intro = Une ville peut payer { $projects } projets. Déplace la ligne entre les votants.
majority-ask = Si { $red } voulaient du rouge, combien de gagnants seraient bleus à parts égales ?
majority-wrong-none = C’est ce qui arrive si les plus votés gagnent.
majority-wrong-half = Les parts sont égales pour chaque votant, pas pour chaque camp.
majority-truth = Les parts égales suivent les votants : { $red } rouges et { $blue } bleus. Les étapes suivantes montrent comment.

accounts-intro = La méthode partage le budget à égalité. Ici, { $voters } votants se partagent { $budget } : chacun a donc { $share } sur un compte. Un projet gagne si ceux qui ont voté pour lui peuvent le payer ensemble.
accounts-ask = Le projet « { $project } » coûte { $cost }, et { $voters ->
        [one] { $voters } personne a
       *[other] { $voters } personnes ont
    } voté pour lui. Combien chacune paie-t-elle ?
accounts-wrong-all = Là, tout le monde se partage le coût. Or tu ne paies jamais pour un projet que tu n’as pas choisi.
accounts-wrong-share = Là, c’est tout le compte. Les votants ne paient que le nécessaire, et gardent le reste pour leurs autres choix.
accounts-truth = Ses soutiens se partagent le coût : { $cost } ÷ { $voters } = { $price }. Le projet « { $other } » perd, car ses soutiens n’ont que { $held }, et il faut { $needed }.

pick-intro = Cette fois, { $voters } votants ont { $share } chacun, et chaque projet coûte { $cost }. À chaque tour, le gagnant est le projet qui demande le moins à chacun de ses soutiens. Une bande grise montre qui a voté pour un projet.

run-out-intro = Chacun commence avec { $share }. Le projet « { $first } » gagne en premier, et ses soutiens paient { $paid } chacun. Certains d’entre eux veulent aussi un deuxième projet.
run-out-ask = Le projet « { $project } » coûte { $cost } et a { $voters } soutiens. Mais { $short ->
        [one] { $short } d’entre eux n’a plus que { $left }
       *[other] { $short } d’entre eux n’ont plus que { $left } chacun
    }. Combien paie { $full ->
        [one] l’autre
       *[other] chacun des { $full } autres
    } ?
run-out-wrong-even = C’est le partage égal, mais certains ne peuvent pas payer autant. Il manquerait de l’argent.
run-out-wrong-all = Ils paieraient alors la totalité. Ceux qui sont à court donnent quand même ce qu’ils ont.
run-out-truth = { $short ->
        [one] Celui qui est à court donne tout ce qu’il a
       *[other] Les { $short } qui sont à court donnent tout ce qu’ils ont
    } : { $together } au total. Il reste { $rest } à payer pour { $full ->
        [one] l’autre, soit { $price }.
       *[other] les { $full } autres, soit { $price } chacun.
    }

dear-intro = Les { $voters } votants veulent tous la piscine, qui coûte { $dear } : tout le budget. Chaque petit projet coûte { $cheap } et a { $few } voix. Une grande victoire vaut-elle plus que plusieurs petites ? La méthode laisse la ville en décider.
dear-ask = Suppose que toutes les victoires se valent : le prix le plus bas par soutien passe donc en premier. Qu’est-ce qui gagne ?
dear-small = Les petits projets
dear-wrong = La piscine a le plus de voix, mais elle n’est pas la moins chère pour chaque soutien.
dear-truth = Un petit projet demande { $cheap } à chaque soutien, et la piscine { $dear }. Des petits passent donc en premier, et il reste ensuite trop peu pour la piscine.

points-intro = Les votants peuvent aussi donner des points. Plus tu donnes de points à un projet, plus tu paies pour lui. Chacun commence avec { $share }.
points-ask = Le projet « { $project } » coûte { $cost }. Le votant enthousiaste lui a donné { $points ->
        [one] { $points } point
       *[other] { $points } points
    }. Combien ce votant paie-t-il ?
points-wrong-even = C’est un partage égal. Avec des points, le plus enthousiaste paie plus.
points-truth = Il a { $total } en tout et coûte { $cost }. Cela fait { $price } par point, donc { $points ->
        [one] { $points } point coûte
       *[other] { $points } points coûtent
    } { $paid }.

rankings-intro = Les votants peuvent aussi classer les idées. Chacun a { $share }. On regarde d’abord si les premiers choix suffisent à payer quelque chose. Sinon, on ajoute les deuxièmes choix, puis les troisièmes. Si plusieurs idées peuvent être payées, celle qui demande le moins gagne.

leftover-intro = Revenons aux rouges et aux bleus. Les rouges ont { $red } en tout, et les bleus { $blue }. Chaque projet coûte { $cost }.
leftover-ask = Combien de projets achètent-ils en tout ?
leftover-wrong = Calcule pour chaque camp séparément : l’argent des rouges ne peut pas payer un projet bleu.
leftover-truth = Les rouges en achètent { $red } et les bleus { $blue }. Il reste { $left }, mais aucun camp n’a assez à lui seul. Les vrais décomptes ont donc une étape de plus, pour utiliser l’argent restant.

committee-intro = La méthode sert aussi à élire des personnes. Chaque siège coûte 1, et les votants ont du pouvoir de vote au lieu d’argent. Ici, il y a { $voters } votants pour { $seats } : chacun a donc { $share } siège.
committee-ask = A, B et C ont { $many } voix chacun. D n’en a que { $few }. D obtient-il un siège ?
committee-wrong = Si les plus votés gagnaient, D perdrait. Mais ici, le grand groupe épuise son pouvoir à mesure qu’il élit des candidats.
committee-truth = Les { $voters } soutiens de D ont { $voters } × { $share } = { $power }. Cela suffit pour un siège, et personne d’autre ne peut le dépenser.

guarantee-intro = La méthode fait une promesse. Prends n’importe quel groupe de votants d’accord sur certains projets. Si leurs propres parts suffisent à payer ces projets, au moins l’un d’eux obtient à peu près autant.
guarantee-ask = { $voters } votants veulent tous « { $project } », et beaucoup de projets ont plus de voix. Les autres, plus nombreux, peuvent-ils les priver de tout ?
guarantee-wrong = Cela arrive quand les plus votés gagnent. Mais ici, personne d’autre ne peut toucher à leurs comptes.
guarantee-truth = À eux { $voters }, ils ont { $owed }, et le projet « { $project } » coûte { $cost }. Ils peuvent toujours l’acheter, sauf s’ils ont déjà payé autre chose qu’ils voulaient.
guarantee-limit = Mais un votant seul à vouloir quelque chose de cher peut ne rien obtenir.
claim-shares = { $voters ->
        [one] Ce votant a
       *[other] Ces { $voters } votants ont
    } { $shares }.
claim-no-agreement = Aucun projet ne les met tous d’accord.
claim-could = Ils veulent tous { $agreed }. Leur propre argent { $count ->
        [0] ne suffit à rien de cela.
       *[other] permet d’en acheter { $count }.
    }
claim-got = { $count ->
        [0] Aucun d’eux n’a rien obtenu.
        [one] Le mieux servi a obtenu { $count } gagnant : { $winners }.
       *[other] Le mieux servi a obtenu { $count } gagnants : { $winners }.
    }
claim-none = Ils ne peuvent rien réclamer.
claim-met = La promesse est tenue.
claim-broken = Ce groupe est lésé !


more-money-intro = Avec un budget de { $budget }, le projet « { $winner } » gagne. Puis la ville trouve un peu plus d’argent.
more-money-ask = Le budget passe à { $budget }. Le projet « { $project } » gagne-t-il encore ?
more-money-wrong = On pourrait croire qu’avoir plus d’argent ne peut qu’aider. Mais un rival peut alors devenir abordable.
more-money-truth = Les votants peuvent maintenant payer le projet « { $other } », qui est plus soutenu. Il passe en premier et prend tout l’argent : le projet « { $project } » perd donc.

tactics-intro = Tu veux « { $popular } » et « { $other } ». Si tu coches les deux, tu aides à payer le premier projet, et le second perd.
tactics-ask = Suppose que tu ne coches pas « { $popular } ». Peux-tu alors obtenir les deux ?
tactics-wrong = Cela paraît impossible, mais ne pas cocher un projet, c’est aussi ne pas le payer.
tactics-truth = Les autres paient « { $popular } » sans toi. Tu gardes { $share }, et grâce à cela le projet « { $other } » gagne aussi. C’est un pari : si beaucoup le tentent, le projet populaire perd.

learn-cities-rule = Ici s’applique la règle des villes : le plus soutenu passe d’abord, et non le prix le plus bas.

## The worksheet

sheet-heading = À toi de compter
sheet-key = Corrigé
sheet-name = Nom
sheet-fresh = Créer un autre exercice
sheet-own = Utiliser le scrutin ouvert
sheet-with-key = Ajouter le corrigé, sur une page à part
sheet-exercise = Exercice { $number }
sheet-too-large = Ce scrutin est trop grand pour un décompte à la main. Une fiche accepte jusqu’à { $groups } bulletins différents, { $projects } projets et { $rounds } tours.
sheet-how = Comment compter
sheet-share = Divise le { $of ->
        [seats] nombre de sièges
       *[money] budget
    } par le nombre de votants. C’est ce que chaque votant a au départ.
sheet-share-raised = Chaque votant commence avec { $share }. C’est plus qu’un partage égal, pour qu’il y ait moins de reste.
sheet-how-price = Pour chacun de ceux qui n’ont pas encore gagné, partage son coût { $kind ->
        [score] entre ses points.
       *[approval] à égalité entre ses soutiens.
    } Ceux qui n’ont pas assez donnent tout ce qu’ils ont, et les autres se partagent le reste. Ce que chacun de ces derniers paie{ $kind ->
        [score] {" "}pour un point
       *[approval] {""}
    }, c’est le prix. Si les soutiens n’ont pas assez en tout, écris ✗.
sheet-how-lowest = Le prix le plus bas gagne le tour.
sheet-how-strength = Divise chaque coût par son prix. Tu obtiens ses voix effectives. Le nombre le plus élevé gagne le tour.
sheet-how-ranked = Regarde si ceux qui ont classé quelque chose en premier peuvent le payer. Sinon, ajoute les deuxièmes choix, puis les troisièmes. Ceux qui l’ont le mieux classé donnent tout ce qu’ils ont, et les derniers ajoutés se partagent le reste. Le gagnant du tour est celui qui demande le moins de rangs, puis celui qui a le prix le plus bas. Si les soutiens n’ont pas assez en tout, écris ✗.
sheet-pay = Retire les paiements des comptes. Recommence jusqu’à ce que plus rien ne puisse être payé.
sheet-rank-points = S’il te faut un total, comme pour « les plus votés gagnent », donne des points aux places. La première vaut { $most }, et chaque suivante un de moins. Ce qui n’est pas classé ne vaut rien.
sheet-prices = À chaque tour : { $measure }
sheet-accounts = Ce qui reste à chaque votant après chaque tour
sheet-round = Tour { $round }
sheet-winners = Qui gagne ?
sheet-nothing = Combien de votants n’obtiennent aucun de leurs choix ?
sheet-greedy = Qui l’emporterait si les plus votés gagnaient ?
sheet-tie-order = À égalité de voix, le premier de la liste passe d’abord.
sheet-greedy-nothing = Combien de votants n’obtiendraient alors rien ?

## The lesson plan

teach-heading = Plan de cours : partager un budget de façon juste
teach-step = Étape { $step }
teach-facts = { $minutes } minutes · dès 13 ans · il suffit de savoir diviser · un ordinateur et un projecteur
teach-aim = Les élèves voient comment une majorité peut rafler tout un budget. Ils découvrent la méthode des parts égales, que certaines villes ont adoptée, et l’essaient sur leur propre vote.
teach-idea-heading = La méthode en bref
teach-idea = Chaque votant reçoit une part égale du budget sur un compte. À chaque tour, le projet qui demande le moins à chaque soutien gagne, et ils le paient. Ceux qui ont beaucoup obtenu n’ont plus d’argent : c’est alors au tour des autres. Ce qui reste à la fin va aux idées qui ont le plus de voix pour leur coût. Le vote de la classe est compté exactement ainsi.
teach-before-heading = La veille (15 minutes)
teach-before = Parcourez les étapes dans Apprendre. Préparez un vote dans Vote de classe, sur l’ordinateur qui servira en cours. Imprimez une fiche d’exercice par binôme. Après une première visite, le site fonctionne sans réseau.
teach-plan-heading = La séance
teach-minutes = { $minutes } min
teach-part = { $part ->
       *[vote] Le vote
        [problem] Le problème
        [method] La méthode
        [hand] À la main
        [reveal] Notre résultat
        [talk] Débat
    }
teach-do = { $part ->
       *[vote] Présentez les idées et le budget. Les élèves votent sur téléphone, sur papier ou en se passant un appareil. Gardez le résultat caché.
        [problem] Montrez les rouges contre les bleus. Déplacez le curseur, puis faites prédire le résultat à main levée. Demandez : est-ce juste ?
        [method] Parcourez les étapes sur les comptes, les gagnants à trouver et les votants à court. Laissez la classe annoncer chaque gagnant avant de le dévoiler.
        [hand] En binômes, les élèves font le décompte de la fiche. Les plus rapides le comparent avec « les plus votés gagnent ».
        [reveal] Clôturez le vote et lancez l’annonce. Elle montre d’abord « les plus votés gagnent » : demandez qui n’aurait rien. Viennent ensuite les gagnants par parts égales. Terminez par le code QR des reçus.
        [talk] Quel résultat choisiriez-vous ? Est-il juste qu’un projet qui a plus de voix puisse perdre ? Peut-on gagner quelque chose à voter avec ruse ?
    }
teach-traps-heading = Ce que les élèves croient souvent
teach-traps =
    « C’est du vrai argent. » Les comptes ne servent qu’au calcul. Personne ne paie ni ne garde rien.
    « Cocher plus de cases affaiblit mon vote. » On ne paie que pour les gagnants : cocher un perdant ne coûte rien.
    « Les plus votés gagnent toujours. » Ils gagnent les premiers tours. Ensuite, leurs soutiens peuvent ne plus rien avoir.
teach-more-heading = Pour une deuxième séance
teach-more = Les autres étapes traitent des points, des classements, de l’argent restant, des comités, de la promesse de la méthode et de ses limites. Elles finissent dans le bac à sable, avec trois défis.
teach-slides = Pour un diaporama ou une page de cours, ouvrez un décompte et appuyez sur Partager.
