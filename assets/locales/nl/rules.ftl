# Model-made translation. Corrections are welcome: see docs/languages.md.

rules-heading = De regels van de telling
rules-about = Elke kiezer krijgt een deel van het geheel: het aandeel. Sommigen kunnen dat nooit gebruiken. Daarom wordt er vaak opnieuw geteld met een hoger aandeel. Vooral daarin verschillen de regels hieronder.
rules-single = Losse opties
rules-done = Klaar
rules-dropped = ‘{ $option }’ was niet af en staat dus niet in de regels.
rules-replaced = Dit heeft je eigen opties vervangen.
rules-put-back = Zet ze terug
exclusive-alone = Een groep heeft twee leden nodig. Kies er nog een of haal dit lid weg.

## Presets

preset-none = { $rule }, andere opties
with-regulation = { $rules }, met reglement
preset-name = { $preset ->
       *[recommended] Gelijke delen, zoals aanbevolen
        [cities] Gelijke delen, zoals in Świecie en Assen
        [cities-compared] Gelijke delen, zoals in Wieliczka
        [bare] Gelijke delen, de kale methode
        [committee] Gelijke delen, met aanvulling
        [greedy] Meeste stemmen gelden
    }
preset-about = { $preset ->
       *[recommended] Elke kiezer krijgt een gelijk deel, en de eigen voorstanders betalen voor een winnaar.
        [cities] Zoals twee gemeenten deden: verhoogt het aandeel tot nog een stap te veel zou zijn. De rest blijft ongebruikt.
        [cities-compared] Zoals deze Poolse gemeente deed: hetzelfde, maar de meeste stemmen gelden als meer kiezers daarmee beter af zijn.
        [bare] Gelijk verdelen en verder niets. { $of ->
            [seats] Er kunnen zetels leeg blijven.
           *[money] Er kan veel van het budget overblijven.
        }
        [committee] Geen verhoogd aandeel. Als niemand kan betalen, groeien alle rekeningen tot iemand dat wel kan. Vaak gebruikt voor commissies.
        [greedy] Loopt de lijst af op stemmen en neemt alles wat past, zoals de meeste steden doen.
    }

## Single options

option-idle = Dit heeft geen effect bij de andere keuzes hier.
rule-label = Methode
rule-name = { $rule ->
       *[equal-shares] Gelijke delen
        [greedy] Meeste stemmen gelden
        [spent-score] Bestede score
        [bounded-overspending] Beperkt rood staan
        [exact-shares] Exacte delen
        [phragmen] Phragmén
        [greedy-no-skip] Meeste stemmen, zonder overslaan
    }
rule-about = { $rule ->
       *[equal-shares] De voorstanders van een winnaar betalen van hun eigen rekening.
        [greedy] De meeste stemmen gelden, hoeveel die kiezers ook al hebben gewonnen.
        [spent-score] Kiezers bieden een deel van hun rekening, en het beste bod wint. { $of ->
            [seats] Het hoeft niet genoeg te zijn voor een hele zetel.
           *[money] Wat ontbreekt, komt uit de gezamenlijke pot.
        }
        [bounded-overspending] Als gelijke delen, maar voorstanders die iets tekortkomen mogen toch kopen, tegen een slechtere prijs. De gezamenlijke pot vult aan.
        [exact-shares] Wie voor een winnaar betaalt, betaalt precies evenveel. Wie dat niet kan, betaalt niets.
        [phragmen] Rekeningen beginnen leeg en groeien even snel. De voorstanders die de kosten het eerst bijeen hebben, geven alles uit.
        [greedy-no-skip] Loopt de lijst af op stemmen, en stopt bij het eerste dat niet past.
    }
utility-label = Wat een winnaar waard is
utility-name = { $utility ->
       *[cost] Meer als die meer kost
        [points] Evenveel, wat die ook kost
    }
utility-about = { $utility ->
       *[cost] Het project met de meeste steun gaat voor, goedkoop of duur.
        [points] Het project met de laagste prijs per stem gaat voor. Dat is gunstig voor goedkope projecten.
    }
raise-label = Aandeel verhogen
raise-name = { $raise ->
       *[exhaustive] Tot er niets meer bij past
        [overspend] Tot nog een stap te veel is
        [add1] Met één eenheid per keer, zoals de gemeenten
        [highest] Tot het hoogste dat past
        [none] Nooit
    }
raise-about = { $raise ->
       *[exhaustive] Telt opnieuw met een hoger aandeel, tot geen verliezer meer past in wat over is, of tot nog een stap te veel zou zijn.
        [overspend] Telt opnieuw met een hoger aandeel, en stopt net voordat { $of ->
            [seats] er meer winnaars dan zetels zouden zijn.
           *[money] de winnaars meer dan het budget zouden kosten.
        }
        [add1] Telt steeds één stap bij het gelijke deel op, en stopt net voordat het te veel wordt.
        [highest] Zoekt na een te hoog aandeel verder, want een nog hoger aandeel kan weer passen.
        [none] Elke kiezer krijgt een gelijk deel, en niet meer.
    }
step-label = Stap
step-automatic = automatisch
step-about = Hoeveel het aandeel elke keer stijgt. Een grotere stap is sneller, maar kan andere winnaars geven.
fill-label = De rest gebruiken
fill-name = { $fill ->
       *[utilitarian] Op steun
        [spent-score] Met bestede score
        [phragmen] Rekeningen aanvullen (Phragmén)
        [none] Laten liggen
    }
fill-about = { $fill ->
       *[utilitarian] Loopt de verliezers af op { $per_cost ->
            [yes] stemmen voor hun kosten,
           *[no] aantal stemmen,
        } en voegt alles toe wat nog past. Er gaat niets van de rekeningen af.
        [spent-score] Kiezers bieden wat ze nog hebben. Het beste bod wint, ook als het niet genoeg is.
        [phragmen] Alle rekeningen groeien even snel, tot de voorstanders van een verliezer genoeg hebben.
        [none] { $of ->
            [seats] Zetels die niemand kan betalen, blijven leeg.
           *[money] Geld dat voorstanders voor geen enkel project kunnen gebruiken, blijft over.
        }
    }
compare-label = Vergelijk met ‘meeste stemmen gelden’
compare-about = Krijgen meer kiezers meer van hun keuzes bij ‘meeste stemmen gelden’? Dan telt die uitslag.
ties-label = { $place ->
        [1] Bij gelijke stand wint
        [2] Is het nog gelijk
       *[other] En tot slot
    }
tie-name = { $step ->
       *[cost] De goedkoopste
        [votes] Die met de meeste stemmen
        [order] De eerste op de lijst
        [lot] De winnaar van een loting
    }
ties-about = Beslist een ronde waarin er twee precies even goed zijn. Een loting met dezelfde startcode heeft altijd dezelfde uitkomst, dus iedereen kan haar herhalen.
seed-label = Startcode van de loting
seed-unusable = Er moet tekst in staan, en geen komma.
minimum-label = Minimum aantal stemmen
minimum-none = geen
minimum-about = Wat minder stemmen of punten heeft, kan niet winnen.
