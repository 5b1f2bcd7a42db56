# Model-made translation. Corrections are welcome: see docs/languages.md.

## Names in the examples and the lesson

idea = { $idea ->
       *[garden] Tuin
        [library] Bibliotheek
        [stage] Theater
        [racks] Fietsenrek
        [pool] Zwembad
        [benches] Bankjes
        [swings] Schommels
        [trees] Bomen
        [mural] Muurkunst
        [fountain] Fontein
        [zoo] Dierentuin
        [film] Filmavond
        [games] Bordspellen
        [picnic] Picknick
        [concert] Concert
    }
idea-red = Rood { $number }
idea-blue = Blauw { $number }

## Every step

learn-steps = Stappen van de les
learn-place = Stap { $step } van { $steps }
learn-previous = Vorige stap
learn-onward = Volgende stap
learn-right = Goed.
learn-wrong = Niet helemaal.
learn-reset = Zet terug
learn-voter = { $step ->
        [points] Fan
       *[tactics] Jij
    }
learn-teachers = Voor docenten:
learn-sandbox = Naar de zandbak
learn-keep = Open in de editor om op te slaan of te delen
answer-yes = Ja
answer-no = Nee
group-of = Groep { $group } ({ $voters ->
        [one] 1 kiezer
       *[other] { $voters } kiezers
    })
step-title = { $step ->
       *[majority] Als de meerderheid alles krijgt
        [accounts] Iedereen krijgt een rekening
        [pick-the-winner] Jij wijst de winnaars aan
        [running-out] Als sommigen tekortkomen
        [cheap-or-dear] Goedkoop tegen duur
        [points] Punten geven
        [rankings] Ideeën op volgorde zetten
        [leftover] Restgeld
        [committee] Een commissie kiezen
        [guarantee] De belofte
        [more-money] Geen belofte: met meer geld blijft een winnaar winnen
        [tactics] Geen belofte: eerlijk duurt het langst
    }
step-try = { $step ->
       *[accounts] Hoe goedkoop moet de muurkunst zijn, zodat de voorstanders die kunnen betalen?
        [pick-the-winner] Maak de laatste groep kleiner. Wanneer raakt die haar project kwijt?
        [running-out] Hoe duur mogen de schommels worden voordat ze afvallen?
        [cheap-or-dear] Steden vinden een duur project meestal meer waard. Dan gaat het project met de meeste steun voor. Kies die regel.
        [points] Verander de punten van de fan, en kijk wat die betaalt.
        [rankings] Maak een idee goedkoper, tot het met alleen eerste keuzes te betalen is.
        [leftover] Wie krijgt bij elke keuze het laatste project?
        [committee] Hoe groot moet de kleine groep zijn om een zetel te halen?
        [guarantee] Druk op kolommen om een groep te maken. Vind je er een die wordt overgeslagen?
        [more-money] Verschuif het budget, en zie de bibliotheek komen en gaan.
        [tactics] Wissel tussen het eerlijke en het sluwe stembiljet.
    }
knob-budget = { $of ->
        [seats] Te vullen
       *[money] Budget
    }: { $budget }
knob-cost = { $project }: kost { $cost }
knob-voters = Kiezers voor { $projects }: { $voters }
knob-points = { $project }: { $points ->
        [one] 1 punt
       *[other] { $points } punten
    } van de fan
knob-tick = Jij vinkt ‘{ $project }’ aan
knob-completion = Wat doen we met het restgeld?
knob-completions =
    Laat het liggen
    Verhoog elk aandeel en tel opnieuw
    Geef het aan de verliezer met de meeste stemmen
    Vul alle rekeningen aan tot iemand kan betalen

## The steps

majority-intro = Een stad kan { $projects } projecten betalen. Versleep de lijn tussen de kiezers.
majority-ask = Stel dat { $red } rood willen. Hoeveel winnaars zijn blauw bij gelijke delen?
majority-wrong-none = Dat gebeurt als de meeste stemmen gelden.
majority-wrong-half = De delen zijn gelijk per kiezer, niet per kant.
majority-truth = Gelijke delen volgt de kiezers: { $red } rood en { $blue } blauw. De volgende stappen laten zien hoe.

accounts-intro = De methode verdeelt het budget gelijk. Hier delen { $voters } kiezers { $budget }, dus ieder heeft { $share } op een rekening. Een project wint als de mensen die erop stemden het samen kunnen betalen.
accounts-ask = ‘{ $project }’ kost { $cost }, en { $voters } kiezers stemden erop. Wat betaalt ieder van hen?
accounts-wrong-all = Dan verdeel je de kosten over iedereen. Maar je betaalt nooit voor een project dat je niet koos.
accounts-wrong-share = Dat is alles wat op de rekening staat. Kiezers betalen alleen wat nodig is, en houden de rest voor hun andere keuzes.
accounts-truth = De voorstanders delen de kosten: { $cost } ÷ { $voters } = { $price }. ‘{ $other }’ verliest, want de voorstanders hebben maar { $held } en er is { $needed } nodig.

pick-intro = Nu hebben { $voters } kiezers elk { $share }, en elk project kost { $cost }. In elke ronde wint het project dat het minst van elke voorstander vraagt. Een grijze strook laat zien wie op een project stemde.

run-out-intro = Iedereen begint met { $share }. ‘{ $first }’ wint als eerste, en de voorstanders betalen elk { $paid }. Sommigen van hen willen nog een tweede project.
run-out-ask = ‘{ $project }’ kost { $cost } en heeft { $voters } voorstanders. Maar { $short } van hen hebben elk nog maar { $left }. Wat betalen de andere { $full } per persoon?
run-out-wrong-even = Dat is gelijk verdeeld, maar sommigen kunnen dat niet betalen. Dan is er niet genoeg geld.
run-out-wrong-all = Dan zouden zij alles betalen. Wie tekortkomt, geeft toch wat er nog is.
run-out-truth = De { $short } die tekortkomen, geven alles wat ze hebben: samen { $together }. Dan blijft er { $rest } over voor de andere { $full }. Dat is { $price } per persoon.

dear-intro = Alle { $voters } kiezers willen het zwembad. Dat kost { $dear }: het hele budget. Elk klein project kost { $cheap } en heeft { $few } stemmen. Is één grote winnaar meer waard dan een paar kleine? Bij deze methode beslist een stad dat zelf.
dear-ask = Stel dat elke winnaar evenveel waard is. De laagste prijs per voorstander gaat dan voor. Wat wint er?
dear-small = De kleine projecten
dear-wrong = Het zwembad heeft de meeste stemmen, maar het is per voorstander niet het goedkoopst.
dear-truth = Een klein project vraagt { $cheap } van elke voorstander, en het zwembad vraagt { $dear }. Dus kleine gaan voor, en daarna is er te weinig voor het zwembad.

points-intro = Kiezers kunnen ook punten geven. Hoe meer punten je een project geeft, hoe meer je eraan meebetaalt. Iedereen begint met { $share }.
points-ask = ‘{ $project }’ kost { $cost }. De fan gaf het { $points } punten. Hoeveel betaalt de fan?
points-wrong-even = Dat is gelijk verdeeld. Maar wie meer punten geeft, betaalt meer.
points-truth = Het heeft in totaal { $total } en kost { $cost }. Dat is { $price } per punt, dus { $points } punten kosten { $paid }.

rankings-intro = Kiezers kunnen de ideeën ook op volgorde zetten. Ieder heeft { $share }. Eerst kijken we of er met alleen eerste keuzes iets te betalen is. Pas als dat niet lukt, doen de tweede keuzes mee, en daarna de derde. Is er meer dan één idee te betalen? Dan wint het idee dat het minst vraagt.

leftover-intro = Terug naar rood en blauw. De rode kiezers hebben samen { $red }, en de blauwe { $blue }. Elk project kost { $cost }.
leftover-ask = Hoeveel projecten kopen ze in totaal?
leftover-wrong = Reken het voor elke kant apart uit: met rood geld kun je geen blauw project betalen.
leftover-truth = Rood koopt er { $red } en blauw { $blue }. Er blijft { $left } over, maar geen van beide heeft daar genoeg van. Daarom hebben echte tellingen nog een stap, om het restgeld te gebruiken.

committee-intro = Met de methode kun je ook mensen kiezen. Elke zetel kost 1, en kiezers hebben stemkracht in plaats van geld. Hier vullen { $voters } kiezers { $seats }, dus ieder heeft { $share } zetel.
committee-ask = A, B en C hebben elk { $many } stemmen. D heeft er maar { $few }. Wordt D verkozen?
committee-wrong = Als de meeste stemmen gelden, verliest D. Maar hier gebruikt de grote groep stemkracht voor elke zetel, tot die op is.
committee-truth = De { $voters } voorstanders van D hebben { $voters } × { $share } = { $power }. Dat is genoeg voor een zetel, en niemand anders kan het uitgeven.

guarantee-intro = De methode belooft iets. Neem een groep kiezers die het over een paar projecten eens is. Kunnen ze die projecten met hun eigen aandelen kopen? Dan krijgt minstens één van hen ongeveer zoveel.
guarantee-ask = { $voters } kiezers willen allemaal ‘{ $project }’, en veel projecten hebben meer stemmen. Kunnen de anderen hen wegstemmen, zodat ze niets krijgen?
guarantee-wrong = Dat gebeurt wel als de meeste stemmen gelden. Maar hier kan niemand anders aan hun rekeningen komen.
guarantee-truth = Deze { $voters } hebben samen { $owed }, en ‘{ $project }’ kost { $cost }. Ze kunnen het altijd kopen, behalve als ze al hebben betaald voor iets anders dat ze wilden.
guarantee-limit = Maar wie als enige iets duurs wil, krijgt misschien niets.
claim-shares = { $voters ->
        [one] Deze kiezer heeft
       *[other] Deze { $voters } kiezers hebben
    } { $shares }.
claim-no-agreement = Er is geen project dat ze allemaal willen.
claim-could = Ze willen allemaal { $agreed }. Met hun eigen geld kunnen ze { $count ->
        [0] daar niets van kopen.
       *[other] er daarvan { $count } kopen.
    }
claim-got = { $count ->
        [0] Niemand van hen kreeg iets.
        [one] Wie het best af is, kreeg 1 winnaar: { $winners }.
       *[other] Wie het best af is, kreeg { $count } winnaars: { $winners }.
    }
claim-none = Ze hebben nergens recht op.
claim-met = De belofte komt uit.
claim-broken = Deze groep wordt overgeslagen!


more-money-intro = Met een budget van { $budget } wint ‘{ $winner }’. Dan vindt de stad nog wat extra geld.
more-money-ask = Het budget groeit naar { $budget }. Wint ‘{ $project }’ nog steeds?
more-money-wrong = Je zou denken dat meer geld alleen maar helpt. Maar het kan ook een concurrent betaalbaar maken.
more-money-truth = Nu kunnen de kiezers ‘{ $other }’ betalen, en daar is meer steun voor. Dat gaat voor en kost al het geld, dus ‘{ $project }’ verliest.

tactics-intro = Je wilt ‘{ $popular }’ en ‘{ $other }’. Als je ze allebei aanvinkt, betaal je mee aan het eerste en verliest het tweede.
tactics-ask = Stel dat je ‘{ $popular }’ niet aanvinkt. Kun je ze dan allebei krijgen?
tactics-wrong = Het klinkt onmogelijk, maar als je een project weglaat, betaal je er ook niet voor.
tactics-truth = De anderen betalen ‘{ $popular }’ zonder jou. Jij houdt je { $share }, en daarmee wint ‘{ $other }’ ook. Het is een gok: als veel mensen dit proberen, verliest het populaire project.

learn-cities-rule = Hier geldt de regel van de steden: de meeste steun gaat voor, niet de laagste prijs.

## The worksheet

sheet-heading = Tel het zelf
sheet-key = Antwoorden
sheet-name = Naam
sheet-fresh = Maak een nieuwe opgave
sheet-own = Gebruik de geopende stemming
sheet-with-key = Voeg de antwoorden toe, op een aparte pagina
sheet-exercise = Opgave { $number }
sheet-too-large = Deze stemming is te groot om met de hand te tellen. Op een werkblad passen hoogstens { $groups } verschillende stembiljetten, { $projects } projecten en { $rounds } rondes.
sheet-how = Zo tel je
sheet-share = Deel { $of ->
        [seats] het aantal zetels
       *[money] het budget
    } door het aantal kiezers. Met zoveel begint elke kiezer.
sheet-share-raised = Elke kiezer begint met { $share }. Dat is meer dan bij gelijk verdelen, zodat er minder overblijft.
sheet-how-price = Verdeel bij alles wat nog niet heeft gewonnen de kosten { $kind ->
        [score] over de punten.
       *[approval] gelijk over de voorstanders.
    } Wie te weinig heeft, betaalt wat er nog is. De anderen delen de rest. Wat die anderen{ $kind ->
        [score] {" "}per punt
       *[approval] {" "}elk
    } betalen, is de prijs. Hebben de voorstanders samen te weinig? Schrijf dan ✗.
sheet-how-lowest = De laagste prijs wint de ronde.
sheet-how-strength = Deel steeds de kosten door de prijs. Voor zoveel tellen de stemmen mee. Het hoogste getal wint de ronde.
sheet-how-ranked = Kijk of de kiezers die iets op 1 zetten het kunnen betalen. Zo niet, neem dan de tweede keuzes erbij, en daarna de derde. Wie het hoger zette, betaalt alles wat er nog is. Wie er het laatst bij kwamen, delen de rest. Wat de minste plaatsen nodig heeft, wint de ronde. Is dat gelijk, dan wint de laagste prijs. Hebben de voorstanders samen te weinig? Schrijf dan ✗.
sheet-pay = Haal de betalingen van de rekeningen af. Herhaal dit tot er niets meer te betalen is.
sheet-rank-points = Heb je een totaal nodig, zoals bij ‘meeste stemmen gelden’, geef dan punten per plaats. De eerste plaats krijgt er { $most }, en elke volgende één minder. Wat niet is gerangschikt, krijgt niets.
sheet-prices = In elke ronde: { $measure }
sheet-accounts = Wat elke kiezer na elke ronde overheeft
sheet-round = Ronde { $round }
sheet-winners = Wie wint?
sheet-nothing = Hoeveel kiezers krijgen niets van wat ze kozen?
sheet-greedy = Wie wint er als de meeste stemmen gelden?
sheet-tie-order = Bij evenveel stemmen gaat voor wat het eerst in de lijst staat.
sheet-greedy-nothing = Hoeveel kiezers krijgen dan niets?

## The lesson plan

teach-heading = Lesplan: een budget eerlijk verdelen
teach-step = Stap { $step }
teach-facts = { $minutes } minuten · vanaf 13 jaar · kunnen delen is genoeg · één computer en een beamer
teach-aim = Leerlingen zien hoe een meerderheid een heel budget kan pakken. Ze leren de Methode van Gelijke Delen, die sommige steden daarom gebruiken, en proberen die uit met een eigen stemming.
teach-idea-heading = De methode in het kort
teach-idea = Elke kiezer krijgt een gelijk deel van het budget op een rekening. In elke ronde wint het project dat van elke voorstander het minst vraagt, en zij betalen het. Wie al veel heeft gewonnen, raakt door het geld heen. Zo komen anderen aan de beurt. Wat aan het eind over is, gaat naar de ideeën met de meeste stemmen voor hun kosten. De stemming van de klas wordt precies zo geteld.
teach-before-heading = De avond ervoor (15 minuten)
teach-before = Loop de stappen bij Leren door. Maak een stemming bij Klasstemming, op de computer waarmee je lesgeeft. Print een werkblad per tweetal. Na één bezoek werkt de site ook zonder internet.
teach-plan-heading = De les
teach-minutes = { $minutes } min
teach-part = { $part ->
       *[vote] Stemmen
        [problem] Het probleem
        [method] De methode
        [hand] Met de hand
        [reveal] Onze uitslag
        [talk] Bespreken
    }
teach-do = { $part ->
       *[vote] Laat de ideeën en het budget zien. Leerlingen stemmen met hun telefoon, op papier of door één apparaat door te geven. Houd de uitslag geheim.
        [problem] Laat rood tegen blauw zien. Verschuif de verdeling, en laat de klas dan voorspellen door handen op te steken. Vraag: is dat eerlijk?
        [method] Behandel de rekeningen, het aanwijzen van de winnaars en het tekortkomen. Laat de klas elke winnaar noemen voordat je die onthult.
        [hand] Leerlingen tellen in tweetallen de stemming op het werkblad. Wie snel klaar is, vergelijkt de uitslag met ‘meeste stemmen gelden’.
        [reveal] Sluit de stemming en start de bekendmaking. Die toont eerst ‘meeste stemmen gelden’: vraag wie niets zou krijgen. Dan volgen de winnaars met gelijke delen. Eindig met de QR-code van de bonnen.
        [talk] Welke uitslag zou jij kiezen? Is het eerlijk dat een project met meer stemmen kan verliezen? Kan iemand er beter van worden door sluw te stemmen?
    }
teach-traps-heading = Wat leerlingen vaak denken
teach-traps =
    ‘Het is echt geld.’ De rekeningen zijn alleen een manier van tellen. Niemand betaalt of houdt echt iets.
    ‘Meer vinkjes maken mijn stem zwakker.’ Je betaalt alleen voor winnaars, dus een vinkje voor een verliezer kost niets.
    ‘De meeste stemmen winnen altijd.’ Ze winnen de eerste rondes. Later hebben de voorstanders misschien niets meer.
teach-more-heading = Voor een tweede les
teach-more = De andere stappen gaan over punten, rangordes, restgeld, commissies, de belofte van de methode en de grenzen daarvan. Ze eindigen in de zandbak, met drie uitdagingen.
teach-slides = Open voor dia’s of een lespagina een telling en druk op Delen.
