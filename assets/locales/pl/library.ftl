## The front door and the menu

door-label = Od czego zacząć
door-towns-about = Wieliczka i Świecie oraz holenderskie Assen podzieliły tak prawdziwe pieniądze.
door-towns = Trzy prawdziwe miasta
door-example-open = Otwórz ten przykład i wypróbuj inne zasady
door-example = Jak to działa w miasteczku ze 100 wyborcami
door-continue = Wróć do: „{ $title }”
door-winners = { $rule }: czerwone { $red }, niebieskie { $blue }
door-voters = Za czerwonymi: { $red }, za niebieskimi: { $blue }
door-lead = W większości budżetów obywatelskich to możliwe. Metoda Równych Udziałów daje każdemu jego część.
door-heading = Czy 51% wyborców ma dostać wszystko?
door-title = Metoda Równych Udziałów
door-cities = Znajdź moje miasto
door-own = Przeprowadź głosowanie
door-lesson = Lekcja krok po kroku
menu-teach = Nauka i lekcje
menu-own = Własne głosowanie
menu-real = Prawdziwe głosowania
import-or-type = Nie masz pliku? Wpisz projekty i głosy.
site-description = Policz głosowanie metodą równych udziałów i zobacz, na co idą pieniądze każdego wyborcy.

## Finding a vote

cities-about = Zobacz, co sfinansowało prawdziwe głosowanie i na co poszły Twoje pieniądze.
cities-search = Szukaj według miasta, dzielnicy lub roku
cities-count = { $count ->
        [0] Żadne głosowanie nie ma takiej nazwy.
        [one] 1 głosowanie
        [few] { $count } głosowania
       *[other] { $count } głosowań
    }
cities-empty = Na tej stronie nie opublikowano głosowania żadnego miasta.
cities-unknown = Tego miasta nie ma na tej stronie.
cities-equal-shares = Miasta, które zastosowały równe udziały
cities-by-country = Według kraju
cities-all-years = Wszystkie lata
cities-whole-set = Cały zbiór danych
cities-back = ← Wszystkie miasta
cities-missing = Nie ma tu mojego miasta
cities-elsewhere = Jeśli Twoje miasto opublikowało głosy, zapisz plik i otwórz go tutaj. Gdy głosowanie ma kilka pul, wybierz wszystkie pliki naraz. Zostaną na Twoim urządzeniu.
library-failed = Nie udało się pobrać listy miast. Sprawdź połączenie.
published-failed = Nie udało się pobrać tego głosowania. Sprawdź połączenie i spróbuj ponownie.
published-missing = Na tej stronie nie ma głosowania o takiej nazwie. Adres może być błędny albo głosowanie usunięto.

## A vote’s entry

library-rule = { $method ->
       *[unknown] Nie zapisano, jaka metoda zdecydowała.
        [votes] Zdecydowała liczba głosów.
        [no-skip] Zdecydowała liczba głosów, bez pomijania.
        [threshold] Zdecydowała liczba głosów, z progiem.
        [exclusive] Zdecydowała liczba głosów, bez kolidujących projektów.
        [custom] Zdecydowała liczba głosów, z lokalnymi zasadami.
        [shares] Zdecydowały równe udziały.
        [unfamiliar] Zdecydowała metoda „{ $name }”.
    }
library-counted-here = Liczone tutaj. Nie podaje innego wyniku.
library-pots = { $pots ->
        [one] { $pots } pula
        [few] { $pots } pule
       *[other] { $pots } pul
    }
library-views = Inne pliki tego samego głosowania ({ $count })
library-incomplete = niepełne
library-incomplete-about = W głosowaniu oznaczonym jako niepełne zapewne brakuje puli, więc nie da się ustalić, ile osób nic nie dostało.
library-all = Wszystkie opublikowane głosowania
library-others = Inne głosowania
library-research = Dane badawcze
library-research-tag = badania
library-research-about = To eksperymenty albo głosy zebrane przez badaczy. Nie są to miejskie protokoły głosowań.
library-bars = Każdy słupek to odsetek głosujących, którym nie przypada nic, na co głosowali.
library-official-shares = Wynik oficjalny: równe udziały
library-figure = { $name }. Głosujący z niczym: { $part }.
library-method = Symulacja liczy te same głosy ponownie, każdą pulę osobno, według domyślnych zasad tej aplikacji. Pomija własne ograniczenia miasta, a przy innej metodzie ludzie mogliby głosować inaczej.
library-credit = Dane z Pabulib, kopia z dnia { $date }. Zob. Faliszewski i in., „Participatory Budgeting: Data, Tools, and Analysis”, IJCAI 2023.
library-page-title = { $vote }: budżet obywatelski
share-page = Własna strona głosowania
share-page-about = Własna strona głosowania. Komunikatory pokażą ją z tytułem i podglądem.
share-page-copy = Kopiuj ten adres

## All votes at once

overview-link = Porównaj wszystkie głosowania
overview-heading = Czy równe udziały zostawiłyby mniej osób z niczym?
overview-votes = Głosowania z oficjalnym wynikiem według innej metody: { $votes }. Równe udziały zostawiłyby z niczym mniej osób w { $fewer } z nich, a więcej w { $more }.
overview-files = Pojedyncza pula może wypaść inaczej niż całe głosowanie. Spośród { $files } plików, liczonych osobno, z niczym zostałoby mniej osób w { $fewer }, a więcej w { $more }.
overview-files-country = Pliki, w których byłoby ich więcej – { $country }: { $count }.
overview-why = Równe udziały nie gwarantują, że mniej osób zostanie z niczym. Projekt, który pochłania większość puli, może wygrać liczbą głosów i zadowolić wielu, a mimo to kosztować więcej niż udziały jego zwolenników. Pieniądze idą wtedy na mniejsze projekty, które mogło wybrać mniej osób.
overview-none = Żadne głosowanie na tej stronie nie ma oficjalnego wyniku według innej metody, więc nie ma z czym porównać równych udziałów.
overview-more = Więcej osób zostałoby z niczym
overview-fewer = Mniej osób zostałoby z niczym
overview-same = Tyle samo osób zostałoby z niczym
overview-unrecorded = Brak oficjalnego wyniku w plikach: dwie symulacje
overview-chart = Głosujący z niczym. Każda kropka to jedno głosowanie, a liczby są na listach poniżej.
overview-chart-more = Więcej z niczym
overview-chart-fewer = Mniej z niczym
overview-csv-votes = Każde głosowanie jako CSV
overview-csv-files = Każdy plik jako CSV
