# Model-made translation. Corrections are welcome: see docs/languages.md.

pots-in-file = { $file }: { $cause }
pots-file-number = Bestand { $place }
pots-none = Er is geen bestand opgegeven.
cli-pots-no-transcript = Geef het bestand of de bestanden van de stemming op, en daarna het logboek.
pots-not-one-vote = { $first } en { $second } zijn geen potjes van dezelfde stemming: ‘{ $key }’ is ‘{ $one }’ in het eerste en ‘{ $other }’ in het tweede.
pots-same-file = Hetzelfde bestand is twee keer opgegeven, als { $first } en als { $second }. Laat er één weg.
pots-view = { $view } is een andere weergave van hetzelfde geld als { $whole }: alle projecten staan ook daarin, met hetzelfde id, dezelfde naam en dezelfde kosten. Laat er één weg.
pots-seats = Dit bestand verdeelt zetels, want alles kost 1. Alleen budgetten met geld kunnen potjes van één stemming zijn.
pots-together = In alle bestanden samen: { $cause }
pots-option-for-one = Deze optie beschrijft één bestand, en werkt dus niet met meerdere. Zet de optie eerst in elk bestand, met ‘convert’.
pots-no-ids = Sommige of alle stembiljetten in dit bestand hebben geen voter_id. Het is dus niet bekend wie ook voor een ander potje stemde.
pots-ids-disagree = Achter voter_id ‘{ $id }’ zitten misschien twee mensen: ‘{ $column }’ is ‘{ $one }’ in { $first }, maar ‘{ $other }’ in { $second }.
flag-join = Geef aan wie wie is: met --join ids zijn stembiljetten met hetzelfde id van één persoon, en met --join none is elk stembiljet van iemand anders. --join unknown telt elk potje, en zegt niets over mensen in meerdere potjes.
pots-one-election = Dit bestand bevat een stemming met meerdere potjes, en dit kan alleen met één losse stemming.
audit-needs-one = De test geldt voor één stemming. Geef het bestand van één potje, of zet de optie ‘pots’ op ‘merged’.
pots-voter-unclear = Kiezers in meerdere bestanden hebben het id ‘{ $id }’. Zet het nummer van het bestand ervoor, zoals in ‘{ $example }’.
pots-project-unknown = Geen enkel project heeft het id ‘{ $id }’. Bij potjes schrijf je een project als N:ID. N is het nummer van het bestand, geteld vanaf 1.

zip-damaged = Het zipbestand is beschadigd of onvolledig. Download het nog eens, of maak het opnieuw.
zip-unsupported = Het zipbestand heeft een wachtwoord, of is op een ongewone manier ingepakt. Pak het uit en open de bestanden zelf.
zip-unexpected = Dit is een zipbestand. Pak het uit en geef het bestand dat erin zit.
zip-passed-over = ‘{ $file }’ in het zipbestand is geen stemming en is overgeslagen.
zip-empty = Het zipbestand bevat geen bestanden.
zip-too-large = Het zipbestand is na het uitpakken te groot. Het maximum is { $limit } MiB.
zip-too-many = Het zipbestand bevat te veel bestanden. Het maximum is { $limit }.
zip-unwritable = Het zipbestand kon niet worden gemaakt, want een bestandsnaam is te lang.

pots-lacks-city = Deze stemming lijkt onvolledig: elk bestand gaat over een wijk of een ander deel, en geen enkel over de hele stad.
pots-lacks-districts = Deze stemming lijkt onvolledig: geen enkel bestand is het potje van { $names }.
pots-notice-unnamed = De bestanden noemen geen land, plaats of editie (country, unit, instance). Niets bevestigt dus dat ze één stemming zijn.
pots-notice-repeated-id = In { $file } komt het id ‘{ $id }’ vaker voor. Stembiljetten met hetzelfde id zijn van één persoon. De punten worden opgeteld in de kerncijfers en in samengevoegde potjes. Wordt een bestand apart geteld, dan krijgt elk stembiljet een aandeel.
pots-notice-shared-project = ‘{ $project }’ staat in { $first } en in { $second }, met hetzelfde id en dezelfde kosten. Het is als twee projecten geteld.
pots-notice-mixed = De potjes hebben verschillende soorten stembiljetten. Een vinkje telt als 1 punt, een rangorde als de Bordapunten van het eigen bestand, en punten blijven zoals ze zijn.
pots-notice-saved-rules = De regels die in dit bestand zijn opgeslagen, gelden niet voor samengevoegde potjes.


cli-pots-heading = Potje { $place } · { $title }
cli-pots-whole = Alle potjes samen
cli-pots-share = Het aandeel van elke kiezer zou { $share } zijn geweest.
cli-pots-share-raised = Het aandeel van elke kiezer zou zijn verhoogd van { $base } naar { $share }.

cli-measures-official = Kerncijfers van de officiële uitslag
cli-measures-heading = { $would ->
        [yes] Kerncijfers van de simulatie
       *[no] Kerncijfers van deze telling
    }
cli-measures-nothing = Kiezers die geen van hun keuzes { $would ->
        [yes] zouden hebben gekregen
       *[no] kregen
    }: { $nothing } van de { $voters }.
cli-measures-gap = Wijkverschil: { $gap }. Bij 0 krijgt elke wijk precies haar deel van het budget.
cli-measures-no-districts = Er is geen wijkverschil, want geen enkel bestand noemt een wijk.
cli-measures-district = Wijk
cli-measures-deserved = Recht op
cli-measures-got = { $would ->
        [yes] Zou krijgen
       *[no] Krijgt
    }

checked-pots = Het logboek van elk potje is een juiste telling van het bestand, ronde voor ronde. Gecontroleerde potjes: { $pots }.
checked-pot-rounds = De rondes van elk potje volgen uit het opgegeven aandeel.
checked-sums = De winnaars, de uitgaven, het budget en het aantal mensen van de hele stemming volgen uit de potjes.
checked-merged = De potjes zijn geteld als één stemming, met één rekening per persoon. Samengevoegde potjes: { $pots }.
checked-measures = De kerncijfers volgen uit de stembiljetten en de winnaars.
unchecked-pots = Niet gecontroleerd: of het aandeel zo ver stijgt als de regels zeggen. Potjes waarvoor dat geldt: { $pots }.
fault-no-pots = Dit is geen logboek van een stemming met potjes: de sleutel ‘simulated’ ontbreekt.
fault-not-as-asked = Het logboek hoort niet bij een telling met { $flag }.
pots-ids-numbered = De id’s in { $first } en in { $second } lopen zonder gaten door. Misschien nummeren ze alleen de rijen, en is hetzelfde id niet dezelfde persoon.
pots-ids-apart = Van de { $ballots } stembiljetten via ‘{ $way }’ hebben er { $elsewhere } een id dat ook in een ander potje staat. Eén persoon heeft misschien meerdere id’s.
pots-notice-joined = Hetzelfde id geldt hier als één persoon. Dat kan onjuist zijn. { $cause }
pots-people-unknown = Het is niet bekend welke stembiljetten van dezelfde persoon zijn. De potjes kunnen dus niet worden samengevoegd, en mensen niet over alle potjes worden geteld.
cli-people-unknown = Cijfers over mensen in meerdere potjes ontbreken. { $cause }
