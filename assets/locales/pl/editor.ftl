# Model-made translation. Corrections are welcome: see docs/languages.md.

## The editor

editor-heading = Głosowanie
undo = Cofnij
redo = Ponów
editor-import = Masz już głosy w arkuszu lub formularzu internetowym?
purpose-label = Co dzielimy
purpose = { $of ->
        [seats] Miejsca dla kandydatów
       *[money] Pieniądze na projekty
    }
kind-label = Rodzaj głosów
kind-name = { $kind ->
       *[approval] Zaznaczenia
        [score] Punkty
        [ranked] Rankingi
    }
hint-title = Głosowanie naszej klasy
hint-currency = zł, €, $
cell-title = Tytuł
cell-currency = Waluta
cell-budget = { $of ->
        [seats] Miejsca
       *[money] Budżet
    }
cell-name = { $of ->
        [seats] Imię i nazwisko kandydata
       *[money] Nazwa projektu
    } { $project }
cell-cost = Koszt projektu { $project }
cell-voters = Wyborcy w wierszu { $row }
cell-choice = Wiersz { $row }, { $project }
in-cell = { $cell }: { $cause }
mistake-kept = Liczenie nadal korzysta z ostatniej poprawnej wartości.
mistake-revert = Przywróć
projects-heading = { $of ->
        [seats] Kandydaci
       *[money] Projekty
    }
projects-empty = { $of ->
        [seats] Kto kandyduje?
       *[money] Na co można wydać pieniądze?
    }
name-heading = Nazwa
add-project = Dodaj { $of ->
        [seats] kandydata
       *[money] projekt
    }
projects-more = Kategorie i opisy
category-heading = Kategoria
description-heading = Opis
ballots-heading = Karty do głosowania
ballots-how = Jeden wiersz może oznaczać wielu wyborców, którzy głosowali tak samo. { $kind ->
       *[approval] Zaznacz wszystko, czego chcą.
        [score] Wpisz przyznane przez nich punkty. Puste pole to 0.
        [ranked] Wpisz 1 przy ich pierwszym wyborze, 2 przy drugim. Albo naciśnij wiersz i ułóż ranking przyciskami poniżej.
    }
ballot-new = + Osoba
add-ballot = Dodaj kartę
ballot-shared = Tak samo głosowało kilka osób
ballot-place = Karta { $place } z { $count }
page-place = { $what ->
       *[columns] Kolumny
        [money] Projekty
        [seats] Kandydaci
    } { $first }–{ $last } z { $count }
page-earlier = Wstecz
page-later = Dalej
and-more = i jeszcze { $count }

## Lines and cells

cell-category = Kategoria: { $project }
cell-description = Opis: { $project }
line-project = Wybrany wiersz
line-ballot = Wybrana karta
line-duplicate = Powiel
line-up = W górę
line-down = W dół
line-delete = Usuń
row-name = Wiersz { $row }
row-blank = Pusta karta
rank-next = Następny w rankingu
rank-step = { $project }: { $step ->
       *[up] przesuń wyżej
        [down] przesuń niżej
        [tie] zrównaj z pozycją powyżej
        [remove] usuń z rankingu
    }
paste-refused = Nic nie wklejono. { $cell }: { $cause } Aby wczytać całą tabelę z nagłówkiem, wklej ją poza komórkami.
paste-too-wide = Nic nie wklejono. Blok ma { $cells ->
        [one] { $cells } kolumnę
        [few] { $cells } kolumny
       *[many] { $cells } kolumn
    }, a stąd jest miejsce na { $room }.
paste-several = Niczego nie wklejono. To pole przyjmuje jedną wartość.
paste-only-headings = Nic nie wklejono. Blok zawiera tylko nagłówki.
paste-two-costs = Nic nie wklejono. Dwie kolumny zawierają liczby. Wpisz nad kosztami nagłówek „Koszt”.
paste-unclear = Niczego nie wklejono. Szerokość bloku: { $cells }, a liczba pozycji na karcie: { $projects }. Jeśli są w nim same głosy, wklej go pod pierwszą z jego pozycji. Liczby wyborców wklej jako osobną kolumnę.
note-paste-votes = Blok ma kolumnę na każdą pozycję, więc odczytano go jako głosy, bez liczb wyborców. Wklejone wiersze: { $count }.
note-paste-by-name = Nazwy, które już tu były, zachowały swoje wiersze i głosy. Pozostałe dodano.
note-paste-numbered = Kolumnę zaczynającą się od „{ $first }” pominięto, więc każdy wiersz to jeden wyborca.
note-paste-voters = Kolumnę zaczynającą się od „{ $first }” odczytano jako liczby wyborców. Razem: { $voters }.
note-paste-left-out = Kolumnę zaczynającą się od „{ $first }” pominięto.
note-paste-header = Pierwszy wiersz odczytano jako nagłówki.
note-paste-gaps = Puste wiersze pominięto.
note-paste-last-row = Ostatni wiersz, „{ $first }”, pominięto.
note-paste-totals = Wiersz { $row } jest sumą pozostałych. Usuń go, jeśli nie jest kartą do głosowania.
paste-otherwise = Odczytaj inaczej
paste-unknown-column = Nic nie wklejono. Kolumna „{ $first }” nie ma tu odpowiednika albo się powtarza. Popraw jej nagłówek lub ją pomiń.
paste-headings = { $column ->
       *[voters] wyborcy, głosujący, liczba wyborców, liczba głosujących, liczba, waga, voters, number of voters, count, ballots, weight
        [name] nazwa, projekt, projekty, nazwa projektu, kandydat, kandydaci, tytuł, imię, imię i nazwisko, wyborca, name, project, projects, candidate, candidates, title, voter, pomysł, idea, ideas
        [total] razem, suma, total, totals, sum
        [cost] koszt, koszty, cena, kwota, cost, costs, price, amount
        [category] kategoria, category
        [description] opis, description
    }
note-kind = { $from ->
       *[score] Punkty odłożono.
        [ranked] Rankingi odłożono.
    } Przełącz z powrotem, aby je odzyskać.
note-reordered = Karty z nową kolejnością: { $count }. { $kind ->
       *[score] Ich punkty wynikają teraz z rankingu.
        [ranked] Ich ranking wynika teraz z punktów.
    }
note-seats = Kwoty odłożono. Przełącz z powrotem, aby je odzyskać.
paste-too-large = Nic nie wklejono. Limit komórek wklejanych naraz: { $limit }. Otwórz tabelę jako plik.
ballots-search = Szukaj w kartach
ballots-search-hint = { $of ->
        [seats] Kandydat
       *[money] Projekt
    } lub identyfikator wyborcy
ballots-tally = { $voters ->
        [one] 1 wyborca
       *[many] { $voters } wyborców
    } w { $rows ->
        [one] 1 wierszu
       *[many] { $rows } wierszach
    }
keys-heading = Klawisze i wklejanie
keys-list =
    Strzałki i Enter przenoszą między komórkami. Escape opuszcza tabelę.
    Spacja lub X zaznacza.
    Alt z ↑ lub ↓ przesuwa wiersz. Ctrl+D go powiela, a Ctrl+Shift+Delete usuwa.
    Ctrl+Z cofa, a Ctrl+Y ponawia.
    Skopiuj blok komórek z arkusza i wklej go tam, gdzie ma być jego pierwsza komórka.
    Aby znaleźć karty z dwiema rzeczami naraz, wstaw między nie +.

## Limits and details

limits-heading = Limity na karcie
limits-about = Karta, która narusza limit, zostaje oznaczona. Nadal się liczy, dopóki jej nie zmienisz.
cell-limit = { $limit ->
       *[min_length] Min. liczba wyborów
        [max_length] Maks. liczba wyborów
        [max_points] Maks. punktów na wybór
        [max_sum_points] Maks. punktów razem
        [max_sum_cost] Maks. koszt wyborów
    }
limit-rule = { $limit ->
       *[min_length] Trzeba było wybrać co najmniej { $allowed }.
        [max_length] Można było wybrać najwyżej { $allowed }.
        [max_points] Limit punktów na jeden wybór wynosił { $allowed }.
        [max_sum_points] Łączny limit punktów wynosił { $allowed }.
        [max_sum_cost] Wybrane projekty mogły kosztować razem najwyżej { $allowed }.
    }
breach = { $limit ->
       *[min_length] Za mało wyborów: { $found }, a minimum to { $allowed }.
        [max_length] Za dużo wyborów: { $found }, a limit to { $allowed }.
        [max_points] Za dużo punktów na jeden wybór: { $found }, a limit to { $allowed }.
        [max_sum_points] Za dużo punktów: { $found }, a limit to { $allowed }.
        [max_sum_cost] Wybrane projekty kosztują { $found }, a limit to { $allowed }.
    }
ballots-breaches = { $count ->
        [0] Żaden wiersz nie narusza już limitu. Pokaż tylko te, które go naruszały
        [one] 1 wiersz narusza limit. Pokaż tylko ten
        [few] { $count } wiersze naruszają limit. Pokaż tylko te
       *[many] { $count } wierszy narusza limit. Pokaż tylko te
    }
details-heading = Miejsce i daty
details-about = Te dane trafiają do pliku .pb. Pabulib wymaga ich przed publikacją.
cell-detail = { $detail ->
       *[country] Kraj
        [unit] Miejscowość lub szkoła
        [instance] Rok
        [date_begin] Pierwszy dzień (DD.MM.RRRR)
        [date_end] Ostatni dzień (DD.MM.RRRR)
    }
