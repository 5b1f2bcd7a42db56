regulation-heading = Règlement d’une commune
regulation-about = Ces clauses valent pour toutes les règles. Elles sont enregistrées avec le scrutin et vont dans son lien.
min-choices-label = Nombre minimal de choix
max-choices-label = Nombre maximal de choix
choices-about = Un bulletin qui en a moins ou plus est nul. Il est écarté et n’a pas de part.
cost-ratio-label = Coût maximal, en parts des soutiens
cost-ratio-about = Avec 3, rien ne peut gagner qui coûte plus de trois fois les parts égales de ses soutiens.
exclusive-label = Un seul d’un groupe peut gagner
exclusive-about = Pour des projets incompatibles, comme deux sur un même terrain. Dès que l’un gagne, les autres sont exclus.
exclusive-member = Membre { $place } d’un nouveau groupe
exclusive-add = Ajouter ce groupe
exclusive-more = Un membre de plus
limit-label = Un plafond par catégorie
limit-about = Un projet est exclu s’il fait dépasser le plafond à sa catégorie.
limit-no-categories = Ces projets n’ont pas de catégories. Un fichier les donne dans une colonne « category ».
limit-amount = Un montant, ou une part comme 30 %
limit-add = Fixer le plafond
clause-remove = Retirer
own-rules = Les règles de la ville
own-rules-same = Elles donnent exactement les gagnants officiels.
own-rules-differ = Elles donnent { $shared } des { $official } gagnants officiels, et { $others } de plus. La ville avait peut-être des règles que le fichier ne dit pas.

clause-cost-ratio = Rien ne peut gagner qui coûte plus de { $ratio } fois les parts égales de ses soutiens.
clause-exclusive = Un seul parmi { $projects } peut gagner.
clause-category-limit = « { $name } » peut recevoir au plus { $limit }.
limit-part = { $of ->
        [seats] { $part } des sièges
       *[money] { $part } du budget
    }
limit-reached = La catégorie avait alors { $spent } sur { $most }, et il faut ici { $cost }.
status-shut-out = exclu
status-over-cost-ratio = trop cher pour son soutien
over-cost-ratio = Le règlement permet un coût de { $ratio } fois les parts de ses soutiens. Elles font { $shares }, donc le maximum est { $most }. Il coûte { $cost }.
shut-out = { $count ->
        [one] { $projects } est exclu.
       *[other] { $projects } sont exclus.
    }
shut-out-clash = { $count ->
        [one] { $projects } est exclu : le règlement n’en permet qu’un des deux.
       *[other] { $projects } sont exclus : le règlement n’en permet qu’un du groupe.
    }
lost-clash = Exclu après le tour { $round }, par { $project }
lost-over-limit = { $round ->
        [0] Exclu dès le départ, par le plafond de « { $name } »
       *[other] Exclu après le tour { $round }, par le plafond de « { $name } »
    }
receipt-spoiled = Ce décompte écarte ce bulletin : il n’a donc pas de compte.
terms-spoiled = Votre bulletin n’y a pas contribué.
