## Why a project really lost. These state facts, so they are in the past tense.

real-missed = Do wygranej zabrakło: { $votes }.
real-missed-either = Do wygranej zabrakło: { $money } albo { $votes }.
real-withdrawn = Został wycofany.
real-under-minimum = Nie osiągnął wymaganego minimum ({ $minimum }).
real-list-stopped = Listę zamknięto wcześniej, bo nie zmieścił się projekt „{ $project }”.
real-limit = Nie zmieścił się w limicie swojej kategorii.
real-no-money = Gdy przyszła jego kolej, zostało { $left }, a kosztował { $cost }.
real-no-seat = Wszystkie miejsca zajęli kandydaci z większym poparciem.
real-unknown = Ta zasada nie daje z tych kart oficjalnych zwycięzców, więc nie da się podać powodu.
real-try-cost = A gdyby kosztował { $cost }?
real-try-votes = A gdyby dostał o { $votes } więcej?
nearness-heading = Część potrzebnego poparcia
nearness-brief = { $part } potrzebnego poparcia
nearness = { $would ->
        [yes] Miałby
       *[no] Miał
    } { $part } potrzebnego poparcia.
official-losers = { $of ->
        [seats] Niewybrani
       *[money] Bez finansowania
    }

## A district’s page

resident-got = { $place }: { $of ->
        [seats] wybrano kandydatów ({ $count })
       *[money] { $count ->
            [0] nie sfinansowano żadnego projektu
            [one] sfinansowano ten projekt
            [few] sfinansowano te { $count } projekty
           *[many] sfinansowano { $count } projektów
        }
    }
resident-winners = { $place }: zwycięzcy
resident-votes = { $place }: głosy
votes-unrecorded = Pliki nie podają, kto wygrał.
votes-heading = Głosy
votes-unrecorded-about = Głosy podano niżej.
resident-nearest = { $heading }, od najbliższych wygranej
resident-search = Znajdź projekt po kilku słowach
resident-search-failed = Nie udało się pobrać wyszukiwarki. Sprawdź połączenie i wpisz ponownie.
resident-category = Kategoria
resident-any-category = Wszystkie kategorie
resident-tick = { $ranked ->
        [yes] Zaznacz swoje wybory, zaczynając od pierwszego.
       *[no] Zaznacz swoje wybory.
    }
resident-why = Dlaczego?
resident-part = Twoja część: { $part }.
resident-part-place = { $part } za { $place }. miejsce
resident-part-by-point = Twoja część: { $part } za każdy przyznany punkt.
resident-ticked = Pozostałe zaznaczone
resident-tally = Twoje zwycięskie wybory:
resident-would-tally = W symulacji:
resident-simulate = A gdyby „{ $rule }”?
resident-receipt = Mój paragon
resident-districts = Co dostała Twoja dzielnica?
resident-all = Wszystkie projekty
resident-unknown = W tym głosowaniu nie ma takiej dzielnicy.
resident-map = Mapa
resident-map-about = Północ jest u góry, a pełna kropka to zwycięzca. Naciśnij kropkę, aby zobaczyć projekt.
resident-plan = Ile głosów potrzebuje mój pomysł?
resident-plan-cost = Koszt
resident-plan-about = Lista pokazuje, ile mniej więcej by wystarczyło, gdyby inne projekty zachowały swoje głosy.
resident-plan-too-dear = za drogi
resident-plan-years = Głosy potrzebne w innych latach
resident-about = O tych liczbach

## A vote that was counted when its site was built

recount-about = Ten wynik policzono podczas tworzenia strony. Twoje urządzenie może pobrać wszystkie karty i policzyć je samo.
recount-ask = Przelicz na moim urządzeniu
recount-agrees = Twoje urządzenie policzyło wszystkie karty i otrzymało to samo, co wyliczyła ta strona.
recount-differs = Twoje urządzenie nie potwierdza opublikowanego wyniku. Ta strona pokazuje teraz jego wynik.
ballots-fetch = Pobierz głosy i pokaż
published-differs = Pobrane karty nie zgadzają się z opublikowanym wynikiem. Strona mogła zostać właśnie zaktualizowana, więc ją odśwież.
recount-official = To nie potwierdza oficjalnych zwycięzców, których podajemy za plikami.
nearness-meaning = To największa część kosztu, jaką zwolennicy mogliby pokryć po zwycięskiej cenie którejś rundy.
resident-price = Twoja część: najwyżej { $price }. Dokładna kwota jest na paragonie.
resident-part-otherwise = Według plików sfinansowano go poza tym liczeniem, więc nie wlicza się do Twojej części.
resident-rank = Według kolejności zaznaczania to wybór nr
resident-points = Przyznane przez Ciebie punkty
resident-more = Więcej
resident-plan-mistake = Wpisz pełną kwotę, samymi cyframi.
pot-size = { $size ->
        [large] Duże
       *[small] Małe
    } projekty

## Pabulib gives Polish cities’ categories in English. Any other is shown as its file has it.

category = { $key ->
        [public-space] przestrzeń publiczna
        [education] edukacja
        [culture] kultura
        [environmental-protection] ochrona środowiska
        [sport] sport
        [urban-greenery] zieleń miejska
        [public-transit-and-roads] transport publiczny i drogi
        [health] zdrowie
        [welfare] pomoc społeczna
        [greenery-recreation] zieleń i rekreacja
        [sport-and-recreation] sport i rekreacja
        [municipal-infrastructure-and-security] infrastruktura miejska i bezpieczeństwo
        [walking-cycling-infrastructure] infrastruktura piesza i rowerowa
        [bicycle-infrastructure] infrastruktura rowerowa
        [investment] inwestycje
        [roads] drogi
        [other] inne
        [nature-and-greenery] przyroda i zieleń
        [infrastructure] infrastruktura
        [redevelopment] rewitalizacja
        [playgrounds] place zabaw
        [health-and-welfare] zdrowie i pomoc społeczna
        [security] bezpieczeństwo
        [society] społeczeństwo
        [community-building] integracja mieszkańców
        [education-and-science] edukacja i nauka
        [garden-squares] skwery
       *[unlisted] { $name }
    }
resident-plan-untold = Z plików nie da się tego ustalić.
