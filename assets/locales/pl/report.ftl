# Model-made translation. Corrections are welcome: see docs/languages.md.

## Shared by the page and the command line

percent = { $number }%
millions = { $number } mln
list-and = { $first } i { $last }
list-and-more = { $first } i jeszcze { $more }
seats = { $count ->
        [one] 1 miejsce
        [few] { $count } miejsca
       *[many] { $count } miejsc
    }
facts-size = { $voters ->
        [one] 1 wyborca
       *[many] { $voters } wyborców
    } · { $projects } { $of ->
        [seats] { $projects ->
            [one] kandydat
           *[many] kandydatów
        }
       *[money] { $projects ->
            [one] projekt
            [few] projekty
           *[many] projektów
        }
    }
facts = { facts-size } · { $budget }
project-heading = { $of ->
        [seats] Kandydat
       *[money] Projekt
    }
cost-heading = Koszt
total-heading = { $kind ->
       *[approval] Głosy
        [score] Punkty
        [ranked] Pkt z rankingu
    }
result = { $of ->
        [seats] { $winners ->
            [0] Nikogo nie wybrano
            [one] Wybrano 1 kandydata
           *[many] Wybrano { $winners } kandydatów
        } na { $budget }.
       *[money] { $winners ->
            [0] Żaden projekt nie wygrywa.
            [one] Wygrywa 1 projekt za { $spent } z budżetu { $budget }.
            [few] Wygrywają { $winners } projekty za { $spent } z budżetu { $budget }.
           *[many] Wygrywa { $winners } projektów za { $spent } z budżetu { $budget }.
        }
    }
phase-free = bez kosztów
phase-equal-shares = { $of ->
        [seats] siła głosu zwolenników
       *[money] konta zwolenników
    }
phase-utilitarian = { $of ->
        [seats] wolne miejsce
       *[money] reszta pieniędzy
    }
phase-spent-score = oferty zwolenników
phase-phragmen = doładowane konta
phase-greedy = liczba głosów
phase-bounded-overspending = konta, w razie braku z dopłatą
tie-by-cost = kosztuje mniej
tie-by-votes = ma więcej głosów
tie-by-order = jest wyżej na liście
tie-by-lot = wygrywa losowanie z ziarnem „{ $seed }”
stop-all-fit = { $of ->
        [seats] Miejsc starcza dla każdego kandydata, który dostał głos, więc udział nie rośnie.
       *[money] Wszystkie projekty, które dostały głos, mieszczą się w budżecie, więc udział nie rośnie.
    }
stop-nothing-else-fits = { $of ->
        [seats] Wtedy wszystkie miejsca są obsadzone.
       *[money] Wtedy żaden inny projekt nie mieści się w reszcie budżetu.
    }
stop-nothing-else-allowed = Wtedy nic innego, na co pozwalają zasady, nie mieści się w reszcie.
stop-next-overspends = { $of ->
        [seats] Przy udziale { $share } zwycięzcy zajęliby { $spent }.
       *[money] Przy udziale { $share } zwycięskie projekty kosztowałyby { $spent }, czyli za dużo.
    }
stop-all-higher-overspend = { $of ->
        [seats] Każdy większy udział dałby zbyt wielu zwycięzców.
       *[money] Każdy większy udział oznaczałby zbyt duże wydatki.
    }
stop-no-contender-left = Przy tym udziale wszystko, co mogło brać udział, jest wybrane lub wykluczone.
comparison = Metoda „{ $rule }” daje więcej wygranych { $outcome ->
        [one] 1 wyborcy
       *[many] { $outcome } wyborcom
    }, a „Decyduje liczba głosów” – { $greedy ->
        [one] 1 wyborcy
       *[many] { $greedy } wyborcom
    }.
comparison-kept = Zostaje więc wynik metody „{ $rule }”.
comparison-adopted = Dlatego decyduje liczba głosów.
source-equal-shares = Równe udziały
source-spent-score = Najlepsza oferta
source-greedy = Decyduje liczba głosów
source-bounded-overspending = Ograniczone przekroczenie
source-exact-shares = Dokładnie po równo
source-phragmen = Phragmén
source-greedy-no-skip = Liczba głosów, bez pomijania
source-set-aside = { $rule } (wynik odrzucony)
source-official = Wynik oficjalny

## The guarantee

promise-ejr-plus = { $of ->
        [seats] Te zasady gwarantują, że żadna grupa nie zostanie pominięta. Jeśli przegranego popiera grupa dość duża na pewną liczbę miejsc, to co najmniej jedna osoba z tej grupy ma już tylu zwycięzców. Ta własność to EJR+.
       *[money] Te zasady gwarantują, że żadna grupa nie zostanie pominięta. Jeśli udziałów grupy starcza na projekt, którego chcą wszyscy jej członkowie, i do tego na to, co dostał którykolwiek z nich, ten projekt wygrywa. Ta własność to EJR+.
    }
promise-ejr-in-projects = Te zasady gwarantują sprawiedliwość pod względem liczby projektów. Jeśli udziałów grupy starcza na kilka projektów, których chcą wszyscy jej członkowie, ktoś z nich dostaje co najmniej tyle projektów. Ta własność to EJR. Test EJR+ mierzy koszt, więc poprawny wynik według tych zasad może go nie przejść.
promise-ejr-in-points = Te zasady gwarantują sprawiedliwość pod względem punktów. Jeśli udziałów grupy starcza na { $of ->
        [seats] wybór kandydatów, których popierają wszyscy jej członkowie, ktoś z nich dostaje zwycięzców wartych tyle samo punktów, z dokładnością do jednego kandydata.
       *[money] projekty, których chcą wszyscy jej członkowie, ktoś z nich dostaje projekty warte tyle samo punktów, z dokładnością do jednego projektu.
    } Ta własność to EJR z dokładnością do jednego projektu.
promise-none = Te zasady przy takich kartach nie dają żadnej z gwarancji znanych tej aplikacji.
promise-none-clauses = Nie ma żadnej gwarancji, bo regulamin może wykluczyć to, na co grupę byłoby stać.
promise-none-compared = Te zasady niczego z góry nie gwarantują, bo po porównaniu może zdecydować liczba głosów.
audit-needs-ticks = Test EJR+ wymaga kart z zaznaczeniami.
audit-leaves-out = Żadna gwarancja ani test nie obejmuje tu tego, co zasady wykluczają. Wykluczone: { $count }.
audit-passes = { $of ->
        [seats] Żadnej grupie nie należy się kolejne miejsce.
       *[money] Żadnej grupie nie należy się kolejny projekt.
    }
violation-got-nothing = { $voters ->
        [one] 1 wyborca powinien
       *[many] Tych { $voters } wyborców powinno
    } dostać { $owed }, a nie ma { $of ->
        [seats] nikogo.
       *[money] nic.
    }
violation-got-little = { $voters ->
        [one] 1 wyborca powinien
       *[many] Tych { $voters } wyborców powinno
    } dostać { $owed }, a nikt z tej grupy nie ma więcej niż { $got }{ $of ->
        [seats] .
       *[money] {" "}w projektach.
    }
violation-group-nothing = { $voters ->
        [one] Ten wyborca poparł
       *[many] Wszyscy poparli
    } przegranego ({ $project }) i nikogo ze zwycięzców.
violation-group-little = To ci zwolennicy przegranego ({ $project }), których { $of ->
        [seats] zwycięzcy zajmują
       *[money] zwycięskie projekty kosztują
    } najwyżej { $got }.
violation-sum-nothing = Ich { $of ->
        [seats] siła głosu
       *[money] udziały
    } to { $voters } × { $share } { $equals } { $owed }. Koszt to tylko { $cost }.
violation-sum-little = Ich { $of ->
        [seats] siła głosu
       *[money] udziały
    } to { $voters } × { $share } { $equals } { $owed }. To, co dostali, razem z tym przegranym kosztowałoby tylko { $got } + { $cost } = { $both }.

## The verifier: what is right

verdict-right = Głosy policzono poprawnie.
verdict-partly = To sprawdzenie częściowe. Nie potwierdza zwycięzców.
checked-election = To liczenie dotyczy tego głosowania: { $voters ->
        [one] 1 karta
        [few] { $voters } karty
       *[many] { $voters } kart
    } i { $projects ->
        [one] 1 zgodna suma głosów.
        [few] { $projects } zgodne sumy głosów.
       *[many] { $projects } zgodnych sum głosów.
    }
checked-books = { $rounds ->
        [0] Nie ma żadnej rundy i nic nie wydano.
        [one] W jedynej rundzie wpłaty dają dokładnie koszt zwycięzcy.
       *[many] W każdej z { $rounds } rund wpłaty dają dokładnie koszt zwycięzcy.
    }
checked-accounts = Żaden wyborca nie płaci za to, czego nie poparł, ani więcej, niż ma.
checked-regulation = Każdy punkt regulaminu jest spełniony.
checked-rivals = W żadnej rundzie nie było lepszego rywala, a każdy remis rozstrzygnięto zgodnie z zasadami.
checked-end = Liczenie nie skończyło się za wcześnie i nie przekroczyło budżetu.
checked-base-share = Udział to równa część budżetu, bo te zasady nigdy go nie podnoszą.
checked-shares = Udział przestaje rosnąć tam, gdzie każą zasady. Przeliczono ponownie { $count ->
        [one] 1 wartość
       *[many] { $count } wartości
    } udziału.
checked-comparison = Porównanie z metodą „Decyduje liczba głosów” się zgadza: { $outcome } do { $greedy }.
unchecked-shares = Nie sprawdzono, czy udział przestaje rosnąć tam, gdzie każą zasady. Przeliczone wartości udziału: { $counted } z { $all }.
flag-quick = Pomiń --quick, aby sprawdzić wszystko.

## The verifier: what is wrong

fault-json = To nie jest protokół liczenia: { $cause }.
fault-format = Protokół ma format { $format }, którego ta wersja nie zna.
fault-election = Protokół nie dotyczy tego głosowania. Pole „{ $what }” ma w nim wartość { $stated }, a w głosowaniu { $found }.
fault-step = Krok w protokole wynosi 0.
fault-shut-out = Narusza punkt regulaminu.
fault-undefined = Zapis łączy opcje, które nie są razem określone.
fault-opening-balance = Konta nie zaczynają od kwoty, którą daje im metoda.
fault-in-round = Runda { $round }, projekt „{ $project }”: { $fault }
fault-no-such-project = W głosowaniu nie ma takiego projektu.
fault-funded-twice = Został już sfinansowany.
fault-barred = Jest wycofany lub nie ma minimum głosów, więc nie może wygrać.
fault-overspent = Nie mieści się w reszcie budżetu.
fault-fields = Runda nie ma pól właściwych dla fazy „{ $phase }”.
fault-overdrawn = Zwolennik zapłaciłby więcej, niż ma na koncie.
fault-books = Rachunki się nie zgadzają. Zwolennicy płacą { $paid }, wspólna kasa { $common }, a koszt to { $cost }.
fault-count-was-over = Liczenie powinno się skończyć przed tą rundą.
fault-phase = Runda ma fazę „{ $stated }”, a była kolej na projekt „{ $rival }” w fazie „{ $due }”.
fault-rival = Projekt „{ $rival }” był lepszy i powinien wygrać tę rundę.
fault-tie-lost = Remisuje z projektem „{ $rival }”, który ma pierwszeństwo.
fault-terms = W rundzie podano { $stated }, a z zasad wynika { $due }.
fault-tie-record = Zapis remisu jest błędny. { $rivals ->
        [0] Żaden inny projekt nie był równie dobry.
        [one] 1 inny projekt był równie dobry.
        [few] { $rivals } inne projekty były równie dobre.
       *[many] { $rivals } innych projektów było równie dobrych.
    }
fault-ends-early = Rundy kończą się za wcześnie. Następny powinien wygrać projekt „{ $project }”, w fazie „{ $phase }”.
fault-winners = Lista zwycięzców różni się od listy projektów z rund.
fault-spent = Według protokołu wydano { $stated }, a zwycięskie projekty kosztują { $found }.
fault-share-raised = Udział wynosi { $share }, a przy tych opcjach musi wynosić { $base }.
fault-share-off-step = Udział wynosi { $share }, a to ani { $base }, ani wyższa wielokrotność kroku { $step }.
fault-share-too-low = Udział wynosi { $share }, ale przy większym udziale { $higher } wynik też mieści się w budżecie.
fault-share-too-high = Udział wynosi { $share }, a nie powinien wzrosnąć powyżej { $lower }.
fault-raising-record = Zapis zwiększania udziału jest błędny.
fault-comparison = Porównanie jest błędne. Wyborcy za tym wynikiem: { $outcome }, za metodą „Decyduje liczba głosów”: { $greedy }. Tę drugą przyjmuje się tylko wtedy, gdy ma ich więcej.
fault-comparison-unasked = Protokół zawiera porównanie, choć jego opcje tego nie przewidują.

## The command line

cli-error = błąd: { $cause }
cli-notice = uwaga: { $notice }
cli-answering = Obliczanie odpowiedzi…
cli-checking = Sprawdzanie każdego udziału (--quick sprawdza mniej)…
cli-checked-simulation = Symulacja: to nie jest oficjalny wynik, a sprawdzenie nic o nim nie mówi.
cli-progress = { $doing } { $percent ->
        [0] { $seconds } s.
       *[other] { $percent }%, { $seconds } s.
    } Ctrl+C przerywa.
batch-no-files = W folderze nie ma pliku .pb, .json ani .zip.
batch-not-folder = To jest plik. Podaj poleceniu „batch” jego folder albo użyj „count”.
batch-skipped = Liczone są tylko pliki .pb, .json i .zip z samego folderu. Pominięto: { $names }.
cli-folder = To jest folder. Podaj pliki jednego głosowania, np. FOLDER/*.pb, albo użyj „batch” dla wielu głosowań.
batch-one-by-one = { $cause } Te pliki są liczone osobno.
batch-left-out = Pominięte pliki lub liczenia: { $count }. Pozostałe wiersze są kompletne.
cli-publish-no-site = To nie jest strona Common Purse. Podaj folder z index.html i build-…, np. dist albo rozpakowany zip wydania.
cli-publish-town-site = To własna strona miasta, a publikacja usunęłaby jej nazwę i głosowanie. Pobierz ją ponownie z aplikacji albo zacznij od zipa wydania.
cli-publish-address = Adres strony musi mieć postać https://example.org/folder, bez „?”, „#” i spacji.
cli-publish-no-address = Wyszukiwarki potrzebują pełnych adresów w mapie strony. Podaj adres strony w --url.
cli-publish-no-folder = Nie ma takiego folderu.
cli-publish-no-files = W folderze nie ma pliku .pb, zipa ani pliku JSON z Common Purse.
cli-publish-passed-over = Publikowane są tylko pliki .pb, zipy i pliki JSON z Common Purse. Nie opublikowano: { $names }.
cli-publish-name-taken = Tę nazwę ma lista głosowań, więc plik potrzebuje innej.
cli-publish-inside-site = Publikacja opróżnia folder, w którym jest ten plik. Najpierw przenieś swoje pliki poza stronę.
cli-publish-too-slow = Trwało to ponad { $seconds } s. --time-limit pozwala na więcej.
cli-publish-crashed = Program uległ na tym awarii. To błąd Common Purse.
cli-publish-skipped = Pominięto { $cause }
cli-publish-one-by-one = Wymienione osobno: { $cause }
cli-publish-none = Nie udało się opublikować żadnego pliku z { $folder }.
cli-publish-unwritable = Nie można zapisać: { $cause }
cli-publish-done = Opublikowane pliki: { $files }. Głosowania: { $votes }. Pominięte pliki: { $skipped }.
cli-table-rules = Zasady: { $flags }
cli-table-share = Udział każdego wyborcy wynosi { $share }.
cli-table-share-raised = Udział każdego wyborcy zwiększono z { $base } do { $share }. { $reason }
table-round = Runda
cli-table-cap = { $kind ->
        [score] Maks. za punkt
       *[approval] Maks. na osobę
    }
cli-table-cap-at = { $cap } przy { $position }. wyborze
cli-table-paid = Źródło wygranej
table-tie = W rundzie { $round } jest remis z { $rivals ->
        [one] 1 rywalem
       *[many] { $rivals } rywalami
    }. Wygrywa projekt „{ $project }”, bo { $reason }.

## Spreadsheets. Each line of a heading message heads one column.

table-yes = tak
table-no = nie
table-results = Wyniki
table-results-headings =
    Id
    Nazwa
    Kategoria
    Koszt
    Głosy lub punkty
    Zwolennicy
    Wygrywa
    Runda
    Wygrywa oficjalnie
table-rounds = Rundy
table-rounds-headings =
    Runda
    Id
    Nazwa
    Faza
    Koszt
    Płacący wyborcy
    Najwyższa wpłata za głos lub punkt
    To samo, dokładnie
    Uwzględnione pozycje
    Ze wspólnej kasy
    Wydano dotąd
    Udział każdego wyborcy
    Remis rozstrzyga
