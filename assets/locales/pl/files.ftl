# Model-made translation. Corrections are welcome: see docs/languages.md.

## Bringing a vote

import-link = Wczytaj głosy
import-heading = Wczytaj swoje głosowanie
import-about = Dane są odczytywane na tym urządzeniu i nigdzie nie są wysyłane. Nazwiska, adresy e-mail i godziny są pomijane.
import-drop = Upuść plik w dowolnym miejscu tej strony
import-choose = Wybierz plik
import-paste = Albo wklej komórki z arkusza lub wpisz po jednej karcie w wierszu
import-read = Wczytaj
import-kinds-heading = Co można wczytać
import-kinds =
    Formularze Google: w zakładce Odpowiedzi pobierz plik CSV.
    Microsoft Forms: w zakładce Odpowiedzi otwórz wyniki w Excelu i zapisz kopię.
    Arkusz z wierszem dla każdego wyborcy i kolumną dla każdego projektu. W komórkach są zaznaczenia, punkty lub pozycje.
    Arkusz z wierszem dla każdego głosu: wyborca, projekt i ewentualnie punkty.
    Karty wpisane ręcznie, np. „21: Park, Basen”, „3: Park > Basen” albo „Park=5, Basen=3”.
    Eksporty z Qualtrics, pliki Pabulib, PrefLib i BLT oraz pliki zapisane tutaj.
pasted-name = Wklejone głosowanie
link-name = Udostępniony link

## The preview

preview-heading = Czy to Twoje głosowanie?
import-layout = { $layout ->
       *[grid] tabela z wierszem dla każdego wyborcy
        [row-a-vote] tabela z wierszem dla każdego głosu
        [lists] tabela z listą wyborów każdej osoby
        [google-lists] formularz Google z polami wyboru
        [google-grid] formularz Google z siatką
        [microsoft] formularz Microsoft Forms
        [stanford] eksport z platformy Stanforda
        [typed] karty wpisane ręcznie
        [preflib] plik PrefLib
        [projects] tabela projektów
        [places] tabelę z kolumną na każde miejsce w rankingu
        [qualtrics] eksport z Qualtrics
        [blt] plik BLT
    }
import-summary = „{ $name }” to prawdopodobnie { $layout }. W środku: { $voters ->
        [0] 0 kart
        [one] 1 wyborca
       *[many] { $voters } wyborców
    } i { $projects } { $of ->
        [seats] { $projects ->
            [one] kandydat
           *[many] kandydatów
        }
       *[money] { $projects ->
            [one] projekt
            [few] projekty
           *[many] projektów
        }
    }.{ $voters ->
        [0] {""}
       *[other] { $kind ->
            [approval] {" "}Głosy to zaznaczenia.
            [score] {" "}Głosy to punkty.
            [ranked] {" "}Głosy to rankingi.
           *[unknown] {""}
        }
    }
answer-kind = { $kind ->
       *[approval] To zaznaczenia
        [score] To punkty
        [ranked] To pozycje w rankingu
    }
import-needs-answer = Plik „{ $name }” potrzebuje twojej pomocy, zanim da się go odczytać.
answer-ignore = Pomiń wszystko, czego nie ma w tabeli
preview-which-question = Które pytanie jest głosowaniem?
preview-all-questions = Wszystkie, jako jedno głosowanie
preview-rows = Liczone wiersze
preview-rows-all = Wszystkie albo zapytaj
preview-rows-answered = Według twojej odpowiedzi
preview-rows-with = { $heading }: tylko „{ $value }”
preview-ignored = Pomijane odpowiedzi, po przecinku
preview-separator = Znak między kartami w wierszu
paste-too-long = Niczego nie wklejono. Liczba kosztów: { $costs }, a miejsc stąd w dół: { $room }.
paste-cost-refused = Niczego nie wklejono. Koszt „{ $project }”: { $cause }
preview-kind-unknown = Jeszcze nie wiadomo
preview-answers = Wyborcy odpowiadali słowami. Ile punktów jest warta każda odpowiedź? 0 to brak poparcia.
preview-points-for = Punkty za „{ $word }”
preview-repeats = { $count ->
        [one] Jedna karta pochodzi chyba od osoby, która już głosowała.
        [few] { $count } karty pochodzą chyba od osób, które już głosowały.
       *[many] { $count } kart pochodzi chyba od osób, które już głosowały.
    }
preview-keep-last = Licz tylko ostatnią kartę każdej osoby
preview-no-ballots = To są projekty. A gdzie karty?
preview-add-ballots = Wybierz plik z kartami
preview-paste-ballots = Albo je wklej
preview-projects-about = { $of ->
        [seats] Naciśnij × przy wszystkim, co nie jest kandydatem.
       *[money] Wpisz koszt każdego projektu albo wybierz niżej miejsca. Naciśnij × przy wszystkim, co nie jest projektem.
    }
preview-take-out = { $included ->
        [yes] Usuń: { $project }
       *[no] Przywróć: { $project }
    }
preview-ask-again = Cofnij moje odpowiedzi
preview-projects-from = { $of ->
        [seats] Kandydaci
       *[money] Projekty i ich koszty
    } pochodzą z „{ $name }”.
preview-add-projects = Dodaj tabelę projektów
preview-paste = Wklej tabelę
preview-paste-projects = Dwie kolumny z nagłówkami Projekt i Koszt
preview-cost-of = Koszt: { $project }
preview-unlisted = brak w tabeli
preview-barred = poza głosowaniem
preview-notes = Co pominięto lub poprawiono
preview-reading = Popraw kolumny
preview-sheet = Arkusz
preview-header = Wiersz nagłówka (0, jeśli go nie ma)
preview-detected = Wykryj
preview-column = Kolumna { $column }: { $heading }
preview-sample = Np. „{ $sample }”
preview-role = { $role ->
       *[skip] Nic: pomiń
        [project] Głosy na ten projekt
        [list] Lista wyborów każdej osoby
        [item] Projekt, gdy wiersz to jeden głos
        [points] Punkty tego głosu
        [rank] Pozycja tego głosu
        [voters] Ile osób tak głosowało
        [id] Numer wyborcy
        [person] Nazwisko lub adres: pomiń
        [time] Czas: pomiń
    }
preview-needs-budget = Teraz wpisz budżet.
preview-needs-seats = Teraz wpisz liczbę miejsc.
preview-needs-costs = Teraz wpisz koszty. { $cause }
preview-needs-answers = Teraz przypisz punkty każdej odpowiedzi.
preview-needs-answer = Teraz odpowiedz na pytanie u góry.
preview-ready = Gotowe.
preview-accept = Policz głosy
preview-accept-projects = Wpisz karty

## My elections

mine-about = Są zapisane w tej przeglądarce, tylko na tym urządzeniu. Wyczyszczenie danych przeglądarki je usunie, więc pobierz te, na których Ci zależy.
mine-none = Na razie pusto. Głosowanie pojawi się tu, gdy otworzysz plik lub zmienisz przykład.
mine-fork = { $title } (z drugiej karty przeglądarki)
mine-open = otwarte
mine-unstored = Nie zapisano. Zniknie po zamknięciu tej karty przeglądarki.
mine-rename = Zmień nazwę
mine-copy = Kopiuj
mine-copy-title = { $title } (kopia)
mine-download = Pobierz
mine-delete = Usuń
mine-delete-ask = Tego nie da się cofnąć.
mine-delete-surely = Usuń na zawsze
stored-missing = Tego głosowania nie ma w tej przeglądarce. Zostaje na urządzeniu, na którym je wpisano. Jeśli ktoś przysłał Ci ten adres, poproś o link z okna „Wyślij”.
stored-overtaken = To głosowanie właśnie zmieniono w innej karcie przeglądarki. Spróbuj ponownie.
saving-state = { $state ->
       *[saving] Zapisywanie…
        [saved] Zapisano w przeglądarce
        [failed] Nie zapisano
    }
storage-lasts = { $granted ->
        [yes] Ta przeglądarka zgodziła się przechowywać zapisane tu dane, dopóki ich nie wyczyścisz.
       *[no] Ta przeglądarka nie obiecała, że zachowa zapisane tu dane. Safari usuwa je po siedmiu dniach bez odwiedzin, a inne mogą to zrobić, gdy zabraknie miejsca.
    }
storage-full = Pamięć tej przeglądarki jest pełna, więc Twoje głosowanie nie jest zapisane.
storage-unfetched = To nie zostało zapisane, bo nie udało się pobrać części aplikacji. Następna zmiana ponowi próbę.
storage-forbidden = Ta przeglądarka nie pozwala stronie niczego zapisać.
storage-meanwhile = Możesz pracować dalej. Pobierz głosowanie, zanim zamkniesz tę stronę.
storage-download = Pobierz
storage-make-room = Zwolnij miejsce
storage-forked = To głosowanie zmieniono lub usunięto w innej karcie przeglądarki. Twoją wersję zapisano osobno, więc nic nie przepadło.
storage-see-both = Moje głosowania

## Sharing

share-button = Wyślij
share-heading = Wyślij lub pobierz
share-link = Link
share-link-lasting = Otwiera tę stronę, z tymi zasadami.
share-link-no-ballot = Nie zawiera Twojej karty. Paragon ma własny link.
share-worksheet = Zrób kartę pracy z tego głosowania
share-link-making = Tworzenie linku…
share-link-none = { $cause } Wyślij zamiast tego plik Common Purse z części „Pliki i arkusze”.
share-link-about = Sam link zawiera karty i zasady{ $scene ->
        [0] {""}
       *[other] , a otwiera się na tej rundzie
    }. Dane nie trafiają na żaden serwer, ale odczyta je każdy, kto ma link.
share-link-copy = Kopiuj link
share-files = Pliki i arkusze
link-long = Liczba znaków w tym linku: { $length }. Niektóre komunikatory ucinają go po { $most }, więc wyślij go e-mailem.
share-link-copied = Skopiowano. Wklej link do wiadomości.
share-link-selected = Link jest zaznaczony. Naciśnij Ctrl+C, aby go skopiować.
share-election = Głosowanie
share-result = Wynik
export-name = { $export ->
       *[json] Plik Common Purse
        [pb] Plik Pabulib
        [submission] Zgłoszenie do Pabulib
        [workbook] Skoroszyt Excela
        [results] Wyniki w CSV
        [rounds] Rundy w CSV
    }
export-about = { $export ->
       *[json] Wszystko, razem z Twoimi zasadami, w formacie JSON. Zawsze możesz otworzyć go tutaj.
        [pb] Plik .pb dla innych programów. Nie zawiera Twoich zasad.
        [submission] Plik .pb bez pustych kart i kolumn, których Pabulib nie przyjmuje.
        [workbook] Wyniki, rundy i całe głosowanie wraz z kartami. Można go tu znowu otworzyć.
        [results] Wiersz dla każdego projektu.
        [rounds] Wiersz dla każdego zwycięzcy, z wpłatami wyborców.
    }
export-transcript = Protokół
export-transcript-about = Dokładny zapis każdej rundy w formacie JSON, do sprawdzenia liczenia.
export-working = Tworzenie pliku…
share-link-no-what-if = Nie zawiera Twoich zmian z „A gdyby?”.
