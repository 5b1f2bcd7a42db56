# Model-made translation. Corrections are welcome: see docs/languages.md.

pots-in-file = { $file } : { $cause }
pots-file-number = Fichier { $place }
pots-none = Aucun fichier n’a été indiqué.
cli-pots-no-transcript = Indiquez le ou les fichiers du scrutin, puis le relevé.
pots-not-one-vote = { $first } et { $second } ne sont pas des enveloppes d’un même vote : « { $key } » vaut « { $one } » dans le premier fichier et « { $other } » dans le second.
pots-same-file = Le même fichier est indiqué deux fois, comme { $first } et comme { $second }. Retirez-en un.
pots-view = { $view } est une autre vue du même argent que { $whole } : tous ses projets y figurent aussi, avec le même identifiant, le même nom et le même coût. Retirez l’un des deux.
pots-seats = Ce fichier attribue des sièges, car chaque coût vaut 1. Seuls des budgets en argent peuvent être les enveloppes d’un même vote.
pots-together = Dans l’ensemble des fichiers : { $cause }
pots-option-for-one = Cette option décrit un seul fichier et ne peut donc pas servir pour plusieurs. Inscrivez-la d’abord dans chaque fichier, avec « convert ».
pots-no-ids = Tout ou partie de ses bulletins n’ont pas de voter_id. On ne sait donc pas qui a aussi voté pour une autre enveloppe.
pots-ids-disagree = Le voter_id « { $id } » désigne peut-être deux personnes : « { $column } » vaut « { $one } » dans { $first }, mais « { $other } » dans { $second }.
flag-join = Précisez qui est qui : --join ids attribue les bulletins de même identifiant à une seule personne, et --join none attribue chaque bulletin à une personne différente. --join unknown dépouille chaque enveloppe, sans rien dire des personnes sur l’ensemble.
pots-one-election = Ce fichier contient un vote à plusieurs enveloppes, or cela n’est possible qu’avec un seul scrutin.
audit-needs-one = Le test porte sur un seul scrutin. Donnez le fichier d’une seule enveloppe, ou réglez l’option « pots » sur « merged ».
pots-voter-unclear = Des votants de plusieurs fichiers ont l’identifiant « { $id } ». Mettez le numéro du fichier devant, par exemple « { $example } ».
pots-project-unknown = Aucun projet n’a l’identifiant « { $id } ». Avec des enveloppes, un projet s’écrit N:ID, où N est le numéro de son fichier, à partir de 1.

zip-damaged = Le zip est abîmé ou incomplet. Téléchargez-le de nouveau, ou recréez-le.
zip-unsupported = Le zip a un mot de passe, ou est compressé de façon inhabituelle. Décompressez-le, puis ouvrez les fichiers eux-mêmes.
zip-unexpected = C’est un fichier zip. Décompressez-le, puis indiquez le fichier qu’il contient.
zip-passed-over = « { $file } », dans l’archive, n’est pas un vote et a été ignoré.
zip-empty = Le zip ne contient aucun fichier.
zip-too-large = Le zip est trop gros une fois décompressé. La limite est de { $limit } Mio.
zip-too-many = Le zip contient trop de fichiers. La limite est de { $limit }.
zip-unwritable = Le zip n’a pas pu être créé, car le nom d’un fichier est trop long.

pots-lacks-city = Ce vote semble incomplet : chaque fichier concerne un secteur ou une autre partie de la ville, et aucun la ville entière.
pots-lacks-districts = Ce vote semble incomplet : aucun fichier ne contient l’enveloppe pour { $names }.
pots-notice-unnamed = Les fichiers n’indiquent ni pays, ni collectivité, ni édition (country, unit, instance). Rien ne confirme donc qu’ils forment un même vote.
pots-notice-repeated-id = { $file } répète l’identifiant « { $id } ». Les bulletins de même identifiant sont ceux d’une seule personne, dont les points s’additionnent dans les indicateurs et dans les enveloppes réunies. Un fichier compté séparément donne une part à chaque bulletin.
pots-notice-shared-project = « { $project } » figure dans { $first } et dans { $second }, avec le même identifiant et le même coût. Il a été compté comme deux projets.
pots-notice-mixed = Les enveloppes ont des types de bulletin différents. Une case cochée vaut 1 point, un classement vaut les points Borda de son fichier, et les points restent tels quels.
pots-notice-saved-rules = Les règles enregistrées dans ce fichier ne s’appliquent pas aux enveloppes réunies.


cli-pots-heading = Enveloppe { $place } · { $title }
cli-pots-whole = Total des enveloppes
cli-pots-share = La part de chaque votant aurait été de { $share }.
cli-pots-share-raised = La part de chaque votant serait passée de { $base } à { $share }.

cli-measures-official = Indicateurs du résultat officiel
cli-measures-heading = { $would ->
        [yes] Indicateurs de la simulation
       *[no] Indicateurs de ce décompte
    }
cli-measures-nothing = Votants qui { $would ->
        [yes] n’auraient obtenu
       *[no] n’ont obtenu
    } aucun de leurs choix : { $nothing } sur { $voters }.
cli-measures-gap = Écart des secteurs : { $gap }. À 0, chaque secteur reçoit exactement sa portion du budget.
cli-measures-no-districts = Il n’y a pas d’écart des secteurs, car aucun fichier ne nomme de secteur.
cli-measures-district = Secteur
cli-measures-deserved = A droit à
cli-measures-got = { $would ->
        [yes] Recevrait
       *[no] Reçoit
    }

checked-pots = Le relevé de chaque enveloppe est un décompte exact de son fichier, tour par tour. Enveloppes vérifiées : { $pots }.
checked-pot-rounds = Les tours de chaque enveloppe découlent de la part qu’elle indique.
checked-sums = Les gagnants, les dépenses, le budget et le nombre de personnes du vote entier découlent des enveloppes.
checked-merged = Les enveloppes sont comptées comme un seul scrutin, avec un compte par personne. Enveloppes réunies : { $pots }.
checked-measures = Les indicateurs découlent des bulletins et des gagnants.
unchecked-pots = Non vérifié : si la part cesse d’augmenter là où les règles le prévoient. Enveloppes concernées : { $pots }.
fault-no-pots = Ce n’est pas le relevé d’un vote à plusieurs enveloppes : il n’a pas de clé « simulated ».
fault-not-as-asked = Ce relevé n’est pas celui d’un décompte avec { $flag }.
pots-ids-numbered = Les identifiants de { $first } et de { $second } se suivent sans trou. Ils ne font peut-être que numéroter les lignes, sans désigner les mêmes personnes.
pots-ids-apart = Sur ses { $ballots } bulletins déposés par « { $way } », { $elsewhere } ont un identifiant présent dans une autre enveloppe. Une personne a peut-être plusieurs identifiants.
pots-notice-joined = Un même identifiant est ici une même personne, ce qui peut être faux. { $cause }
pots-people-unknown = On ne sait pas quels bulletins sont d’une même personne. On ne peut donc ni fusionner les enveloppes, ni compter les personnes sur l’ensemble.
cli-people-unknown = Aucun chiffre n’est donné sur les personnes de plusieurs enveloppes. { $cause }
