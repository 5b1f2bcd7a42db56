# Model-made translation. Corrections are welcome: see docs/languages.md.

## Shared by the page and the command line

percent = { $number } %
millions = { $number } M
list-and = { $first } et { $last }
list-and-more = { $first } et { $more ->
        [one] { $more } autre
       *[other] { $more } autres
    }
seats = { $count ->
        [one] { $count } siège
       *[other] { $count } sièges
    }
facts-size = { $voters ->
        [one] { $voters } votant
       *[other] { $voters } votants
    } · { $projects } { $of ->
        [seats] { $projects ->
            [one] candidat
           *[other] candidats
        }
       *[money] { $projects ->
            [one] projet
           *[other] projets
        }
    }
facts = { facts-size } · { $budget }
project-heading = { $of ->
        [seats] Candidat
       *[money] Projet
    }
cost-heading = Coût
total-heading = { $kind ->
       *[approval] Voix
        [score] Points
        [ranked] Points de rang
    }
result = { $of ->
        [seats] { $winners ->
            [0] Personne n’est élu
            [one] { $winners } candidat est élu
           *[other] { $winners } candidats sont élus
        }, pour { $budget }.
       *[money] { $winners ->
            [0] Aucun projet n’est financé.
            [one] { $winners } projet est financé, pour { $spent } sur un budget de { $budget }.
           *[other] { $winners } projets sont financés, pour { $spent } sur un budget de { $budget }.
        }
    }

phase-free = coût nul
phase-equal-shares = { $of ->
        [seats] pouvoir de vote des soutiens
       *[money] comptes des soutiens
    }
phase-utilitarian = { $of ->
        [seats] siège restant
       *[money] argent restant
    }
phase-spent-score = offres des soutiens
phase-phragmen = comptes rechargés
phase-greedy = nombre de voix
phase-bounded-overspending = comptes, complétés au besoin

tie-by-cost = il coûte moins
tie-by-votes = il a plus de voix
tie-by-order = il est plus haut dans la liste
tie-by-lot = il a été tiré au sort avec la graine « { $seed } »

stop-all-fit = { $of ->
        [seats] Il y a un siège pour chaque candidat qui a une voix : la part n’augmente donc pas.
       *[money] Tous les projets qui ont une voix rentrent dans le budget : la part n’augmente donc pas.
    }
stop-nothing-else-fits = { $of ->
        [seats] Tous les sièges sont alors pourvus.
       *[money] Aucun autre projet ne rentre alors dans ce qui reste.
    }
stop-nothing-else-allowed = Rien d’autre de ce que les règles permettent ne rentre alors dans ce qui reste.
stop-next-overspends = { $of ->
        [seats] À { $share }, il faudrait { $spent } pour les gagnants.
       *[money] À { $share }, les gagnants coûteraient { $spent } : c’est trop.
    }
stop-all-higher-overspend = { $of ->
        [seats] Au-delà, il y aurait trop d’élus.
       *[money] Toute part plus grande ferait trop dépenser.
    }
stop-no-contender-left = À cette part, tout ce qui pouvait concourir est retenu ou exclu.

comparison = { $outcome ->
        [one] { $outcome } votant obtient plus de ses choix
       *[other] { $outcome } votants obtiennent plus de leurs choix
    } avec « { $rule } », et { $greedy ->
        [one] { $greedy } en obtient
       *[other] { $greedy } en obtiennent
    } plus avec « les plus votés gagnent ».
comparison-kept = Le résultat de la règle « { $rule } » est donc retenu.
comparison-adopted = La règle « les plus votés gagnent » est donc adoptée.

source-equal-shares = Parts égales
source-spent-score = Score dépensé
source-greedy = Les plus votés gagnent
source-bounded-overspending = Dépassement limité
source-exact-shares = Parts exactes
source-phragmen = Phragmén
source-greedy-no-skip = Les plus votés, sans sauter
source-set-aside = { $rule } (décompte écarté)
source-official = Résultat officiel

## The guarantee

promise-ejr-plus = { $of ->
        [seats] Ces règles promettent qu’aucun groupe n’est lésé. Si des votants assez nombreux pour mériter un certain nombre de sièges soutiennent tous un même perdant, au moins l’un d’eux a déjà autant d’élus. Cette garantie s’appelle EJR+.
       *[money] Ces règles promettent qu’aucun groupe n’est lésé. Si les parts d’un groupe suffisent à payer un projet que tous ses membres veulent, en plus de ce qu’a obtenu n’importe lequel d’entre eux, ce projet est financé. Cette garantie s’appelle EJR+.
    }
promise-ejr-in-projects = Ces règles promettent l’équité en nombre de projets. Si les parts d’un groupe suffisent à payer des projets que tous ses membres veulent, l’un d’eux en obtient au moins autant. Cette garantie s’appelle EJR. Le test EJR+ mesure le coût : avec ces règles, un décompte correct peut donc y échouer.
promise-ejr-in-points = Ces règles promettent l’équité en points. Si les parts d’un groupe suffisent à { $of ->
        [seats] élire des candidats que tous ses membres soutiennent, l’un d’eux obtient des gagnants qui valent autant de points, à un candidat près.
       *[money] payer des projets que tous ses membres veulent, l’un d’eux obtient des gagnants qui valent autant de points, à un projet près.
    } Cette garantie s’appelle EJR à un projet près.
promise-none = Ces règles et ces bulletins n’offrent aucune des garanties que connaît cette application.
promise-none-clauses = Aucune garantie n’est promise, car le règlement peut exclure ce qu’un groupe pourrait payer.
promise-none-compared = Ces règles ne promettent rien d’avance, car l’étape de comparaison peut adopter « les plus votés gagnent ».
audit-needs-ticks = Le test EJR+ demande des bulletins à cocher.
audit-leaves-out = Aucune promesse ni aucun test ne couvre ici ce que les règles excluent. Exclus : { $count }.
audit-passes = { $of ->
        [seats] Aucun groupe n’a droit à un siège de plus.
       *[money] Aucun groupe n’a droit à un projet de plus.
    }
violation-got-nothing = { $voters ->
        [one] { $voters } votant a droit à { $owed } et n’a
       *[other] Ces { $voters } votants ont droit à { $owed } et n’ont
    } { $of ->
        [seats] aucun élu.
       *[money] rien obtenu.
    }
violation-got-little = { $voters ->
        [one] { $voters } votant a droit à { $owed }, et n’a pas
       *[other] Ces { $voters } votants ont droit à { $owed }, et aucun n’a
    } obtenu plus de { $got }{ $of ->
        [seats] .
       *[money] {" "}de projets.
    }
violation-group-nothing = { $voters ->
        [one] Ce votant a voté
       *[other] Tous ont voté
    } pour { $project }, qui a perdu, et pour aucun gagnant.
violation-group-little = Ce sont ceux qui soutiennent { $project }, qui a perdu, et dont les choix gagnants { $of ->
        [seats] occupent
       *[money] coûtent
    } au plus { $got }.
violation-sum-nothing = { $of ->
        [seats] Leur pouvoir de vote vaut
       *[money] Leurs parts valent
    } { $voters } × { $share } { $equals } { $owed }. Il ne faut que { $cost }.
violation-sum-little = { $of ->
        [seats] Leur pouvoir de vote vaut
       *[money] Leurs parts valent
    } { $voters } × { $share } { $equals } { $owed }. Pour ajouter ce choix à ce qu’ils ont obtenu, il ne faudrait que { $got } + { $cost } = { $both }.

## The verifier: what is right

verdict-right = Le décompte est correct.
verdict-partly = Cette vérification est partielle. Elle ne confirme pas les gagnants.
checked-election = C’est bien un décompte de ce scrutin : { $voters ->
        [one] { $voters } bulletin
       *[other] { $voters } bulletins
    }, et { $projects ->
        [one] { $projects } total exact.
       *[other] { $projects } totaux exacts.
    }
checked-books = { $rounds ->
        [0] Il n’y a aucun tour, et rien n’est dépensé.
        [one] Dans son unique tour, les paiements font exactement le coût du gagnant.
       *[other] Dans chacun des { $rounds } tours, les paiements font exactement le coût du gagnant.
    }
checked-accounts = Aucun votant ne paie pour ce qu’il ne soutient pas, ni plus que ce qu’il a.
checked-regulation = Chaque clause du règlement est respectée.
checked-rivals = À aucun tour un rival n’était mieux placé, et chaque égalité a été départagée selon les règles.
checked-end = Le décompte ne s’est pas arrêté trop tôt et a respecté le budget.
checked-base-share = La part est une fraction égale du budget, car ces règles ne l’augmentent jamais.
checked-shares = La part cesse d’augmenter là où les règles le prévoient. Le décompte a été refait pour { $count ->
        [one] { $count } part.
       *[other] { $count } parts.
    }
checked-comparison = La comparaison avec « les plus votés gagnent » est correcte : { $outcome } contre { $greedy }.
unchecked-shares = Non vérifié : si la part cesse d’augmenter là où les règles le prévoient. Parts recomptées : { $counted } sur { $all }.
flag-quick = Omettez --quick pour tout vérifier.

## The verifier: what is wrong

fault-json = Ce n’est pas le relevé d’un décompte : { $cause }.
fault-format = Le relevé est au format { $format }, que cette version ne connaît pas.
fault-election = Ce relevé n’est pas celui de ce scrutin. Son champ « { $what } » vaut { $stated }, mais celui du scrutin vaut { $found }.
fault-step = Le palier du relevé vaut 0.
fault-shut-out = Il enfreint une clause du règlement.
fault-undefined = Le relevé combine des options qui ne sont pas définies ensemble.
fault-opening-balance = Les comptes ne partent pas de ce que la règle leur donne.
fault-in-round = Tour { $round }, projet « { $project } » : { $fault }
fault-no-such-project = Ce projet n’existe pas dans le scrutin.
fault-funded-twice = Il était déjà financé.
fault-barred = Il est retiré ou n’atteint pas le minimum de voix : il ne peut donc pas être financé.
fault-overspent = Il ne rentre pas dans ce qui reste du budget.
fault-fields = Le tour n’a pas les champs de la phase « { $phase } ».
fault-overdrawn = Un soutien paierait plus que ce qu’il a sur son compte.
fault-books = Les sommes ne concordent pas. Ses soutiens paient { $paid } et la caisse commune { $common }, mais il coûte { $cost }.
fault-count-was-over = Le décompte aurait dû s’arrêter avant ce tour.
fault-phase = La phase de ce tour est « { $stated } », mais c’était au projet « { $rival } » de passer, dans la phase « { $due } ».
fault-rival = Le projet « { $rival } » était mieux placé et aurait dû gagner ce tour.
fault-tie-lost = Il est à égalité avec « { $rival } », qui l’emporte au départage.
fault-terms = Le tour indique { $stated }, mais les règles donnent { $due }.
fault-tie-record = L’égalité est mal consignée. { $rivals ->
        [0] Aucun autre projet n’était à égalité.
        [one] { $rivals } autre projet était à égalité.
       *[other] { $rivals } autres projets étaient à égalité.
    }
fault-ends-early = Les tours s’arrêtent trop tôt. Il faudrait ensuite financer « { $project } », dans la phase « { $phase } ».
fault-winners = La liste des gagnants n’est pas celle des projets des tours.
fault-spent = Le relevé indique une dépense de { $stated }, mais les gagnants coûtent { $found }.
fault-share-raised = La part est de { $share }, mais avec ces options elle doit être de { $base }.
fault-share-off-step = La part est de { $share }, ce qui n’est ni { $base } ni un multiple supérieur du palier de { $step }.
fault-share-too-low = La part est de { $share }, mais une part plus grande, de { $higher }, respecte aussi le budget.
fault-share-too-high = La part est de { $share }, mais elle n’aurait pas dû dépasser { $lower }.
fault-raising-record = L’augmentation de la part est mal consignée.
fault-comparison = L’étape de comparaison est fausse. { $outcome ->
        [one] { $outcome } votant est
       *[other] { $outcome } votants sont
    } pour ce décompte et { $greedy } pour greedy, qui n’est adopté que s’il en a plus.
fault-comparison-unasked = Le relevé contient une étape de comparaison, mais ses options n’en demandent pas.

## The command line

cli-error = erreur : { $cause }
cli-notice = remarque : { $notice }
cli-answering = Calcul de la réponse…
cli-checking = Vérification de chaque part (--quick en vérifie moins)…
cli-checked-simulation = Simulation : ce n’est pas le résultat officiel, et la vérification n’en dit rien.
cli-progress = { $doing } { $percent ->
        [0] { $seconds } s.
       *[other] { $percent }%, { $seconds } s.
    } Ctrl+C pour arrêter.
batch-no-files = Le dossier ne contient aucun fichier .pb, .json ou .zip.
batch-not-folder = C’est un fichier. Donnez son dossier à « batch », ou utilisez « count ».
batch-skipped = Seuls les fichiers .pb, .json et .zip du dossier lui-même sont dépouillés. Non dépouillés : { $names }.
cli-folder = C’est un dossier. Indiquez les fichiers d’un vote, comme DOSSIER/*.pb, ou utilisez « batch » pour plusieurs votes.
batch-one-by-one = { $cause } Ces fichiers sont comptés un par un.
batch-left-out = Fichiers ou décomptes omis : { $count }. Les autres lignes sont complètes.
cli-publish-no-site = Ce n’est pas un site Common Purse. Indiquez le dossier qui contient index.html et build-…, comme dist ou le zip décompressé d’une version.
cli-publish-town-site = C’est le site propre à une ville, et la publication en retirerait le nom et le scrutin. Téléchargez-le de nouveau depuis l’application, ou partez du zip d’une version.
cli-publish-address = L’adresse du site doit ressembler à https://example.org/dossier, sans « ? », « # » ni espace.
cli-publish-no-address = Les moteurs de recherche ont besoin d’adresses complètes dans le plan du site. Donnez celle du site avec --url.
cli-publish-no-folder = Ce dossier n’existe pas.
cli-publish-no-files = Le dossier ne contient ni fichier .pb, ni zip, ni fichier JSON de Common Purse.
cli-publish-passed-over = Seuls les fichiers .pb, les zips et les fichiers JSON de Common Purse sont publiés. Non publiés : { $names }.
cli-publish-name-taken = La liste des scrutins porte ce nom : il en faut un autre à ce fichier.
cli-publish-inside-site = La publication vide le dossier où se trouve ce fichier. Sortez d’abord vos fichiers du site.
cli-publish-too-slow = Cela a pris plus de { $seconds } s. --time-limit en accorde davantage.
cli-publish-crashed = Le programme s’est arrêté dessus. C’est une erreur de Common Purse.
cli-publish-skipped = Ignoré : { $cause }
cli-publish-one-by-one = Présentés un par un : { $cause }
cli-publish-none = Aucun fichier de { $folder } n’a pu être publié.
cli-publish-unwritable = L’écriture a échoué : { $cause }
cli-publish-done = Fichiers publiés : { $files }. Scrutins : { $votes }. Fichiers ignorés : { $skipped }.
cli-table-rules = Règles : { $flags }
cli-table-share = La part de chaque votant est de { $share }.
cli-table-share-raised = La part de chaque votant passe de { $base } à { $share }. { $reason }
table-round = Tour
cli-table-cap = { $kind ->
        [score] Max. par point
       *[approval] Max. par soutien
    }
cli-table-cap-at = { $cap } au choix n° { $position }
cli-table-paid = Obtenu par
table-tie = Au tour { $round }, il y a égalité avec { $rivals ->
        [one] { $rivals } autre
       *[other] { $rivals } autres
    }. Le gagnant est « { $project } », car { $reason }.

## Spreadsheets. Each line of a heading message heads one column.

table-yes = oui
table-no = non
table-results = Résultats
table-results-headings =
    Id
    Nom
    Catégorie
    Coût
    Voix ou points
    Soutiens
    Gagne
    Tour
    Gagne officiellement
table-rounds = Tours
table-rounds-headings =
    Tour
    Id
    Nom
    Phase
    Coût
    Votants ayant payé
    Maximum payé par voix ou par point
    Idem, en valeur exacte
    Rangs examinés
    Payé par la caisse commune
    Dépense cumulée
    Part de chaque votant
    Égalité départagée par
