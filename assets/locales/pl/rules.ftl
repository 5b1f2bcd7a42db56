# Model-made translation. Corrections are welcome: see docs/languages.md.

rules-heading = Zasady liczenia
rules-about = Część całości, która przypada na wyborcę, to jego udział. Niektórzy nie mają okazji go wykorzystać, więc często liczy się ponownie z większym udziałem. Poniższe zasady różnią się głównie tym.
rules-single = Poszczególne opcje
rules-done = Gotowe
rules-dropped = Pole „{ $option }” nie zostało dokończone, więc nie ma go w zasadach.
rules-replaced = To zastąpiło ustawione przez Ciebie opcje.
rules-put-back = Przywróć je
exclusive-alone = Grupa musi mieć co najmniej dwie pozycje. Wybierz kolejną albo usuń tę.

## Presets

preset-none = { $rule }, inne opcje
with-regulation = { $rules }, z regulaminem
preset-name = { $preset ->
       *[recommended] Równe udziały, wersja zalecana
        [cities] Równe udziały, jak w Świeciu i Assen
        [cities-compared] Równe udziały, jak w Wieliczce
        [bare] Równe udziały, sama metoda
        [committee] Równe udziały z doładowaniem
        [greedy] Decyduje liczba głosów
    }
preset-about = { $preset ->
       *[recommended] Każdy wyborca dostaje równą część, a za zwycięzcę płacą jego zwolennicy.
        [cities] Jak w tych dwóch miastach: zwiększa udział, aż kolejny krok dałby za dużo. Reszta zostaje niewykorzystana.
        [cities-compared] Jak w tym mieście: tak samo, ale decyduje liczba głosów, jeśli tak jest lepiej dla większej liczby wyborców.
        [bare] Równy podział i nic więcej. { $of ->
            [seats] Miejsca mogą zostać puste.
           *[money] Duża część budżetu może zostać niewydana.
        }
        [committee] Bez zwiększania udziału. Gdy nikt nie może zapłacić, wszystkie konta rosną, aż ktoś zdoła. Częste przy wyborze rad.
        [greedy] Idzie w dół listy według głosów i bierze wszystko, co się mieści, jak w większości miast.
    }

## Single options

option-idle = Przy pozostałych ustawieniach ta opcja nic nie zmienia.
rule-label = Metoda
rule-name = { $rule ->
       *[equal-shares] Równe udziały
        [greedy] Decyduje liczba głosów
        [spent-score] Najlepsza oferta
        [bounded-overspending] Ograniczone przekroczenie
        [exact-shares] Dokładnie po równo
        [phragmen] Phragmén
        [greedy-no-skip] Liczba głosów, bez pomijania
    }
rule-about = { $rule ->
       *[equal-shares] Za zwycięzcę płacą jego zwolennicy z własnych kont.
        [greedy] Decyduje liczba głosów, bez względu na to, ile ci wyborcy już wygrali.
        [spent-score] Wyborcy oferują część swoich kont i wygrywa najlepsza oferta. { $of ->
            [seats] Nie musi wystarczać na całe miejsce.
           *[money] Brakującą kwotę dokłada wspólna kasa.
        }
        [bounded-overspending] Jak równe udziały, ale zwolennicy, którym trochę brakuje, też mogą kupić, po gorszej cenie. Różnicę dokłada wspólna kasa.
        [exact-shares] Wszyscy płacący za zwycięzcę płacą dokładnie tyle samo. Kogo na to nie stać, nie płaci nic.
        [phragmen] Konta są na początku puste i rosną w równym tempie. Zwolennicy, którzy pierwsi uzbierają koszt, wydają wszystko.
        [greedy-no-skip] Idzie w dół listy według głosów i kończy na pierwszej pozycji, która się nie mieści.
    }
utility-label = Ile jest warta wygrana
utility-name = { $utility ->
       *[cost] Więcej, gdy więcej kosztuje
        [points] Tyle samo, niezależnie od kosztu
    }
utility-about = { $utility ->
       *[cost] Pierwszeństwo ma projekt z największym poparciem, tani czy drogi.
        [points] Pierwszeństwo ma projekt z najniższą ceną za głos, co sprzyja tanim.
    }
raise-label = Zwiększanie udziału
raise-name = { $raise ->
       *[exhaustive] Aż nic więcej się nie zmieści
        [overspend] Aż kolejny krok to za dużo
        [add1] Po jednej jednostce, tak jak w miastach
        [highest] Do największego, który się mieści
        [none] Nigdy
    }
raise-about = { $raise ->
       *[exhaustive] Liczy ponownie z większym udziałem, aż żaden przegrany nie zmieści się w reszcie albo kolejny krok dałby za dużo.
        [overspend] Liczy ponownie z większym udziałem i kończy tuż przed tym, jak { $of ->
            [seats] zwycięzców byłoby więcej niż miejsc.
           *[money] koszt zwycięzców przekroczyłby budżet.
        }
        [add1] Raz po raz dodaje jeden krok do równej części i kończy tuż przed tym, gdy byłoby to za dużo.
        [highest] Szuka także powyżej udziałów, które dają za dużo, bo jeszcze większy może znów się zmieścić.
        [none] Każdy wyborca dostaje równą część i nic więcej.
    }
step-label = Krok
step-automatic = automatyczny
step-about = O ile udział rośnie za każdym razem. Większy krok przyspiesza liczenie, ale może zmienić zwycięzców.
fill-label = Wykorzystanie reszty
fill-name = { $fill ->
       *[utilitarian] Według poparcia
        [spent-score] Według najlepszej oferty
        [phragmen] Przez doładowanie kont (Phragmén)
        [none] Zostaw resztę
    }
fill-about = { $fill ->
       *[utilitarian] Przegląda przegranych według { $per_cost ->
            [yes] liczby głosów w stosunku do kosztu
           *[no] liczby głosów
        } i dodaje każdego, który jeszcze się mieści. Nikt nie płaci z konta.
        [spent-score] Wyborcy oferują to, co im zostało. Najlepsza oferta wygrywa, nawet gdy nie pokrywa kosztu.
        [phragmen] Wszystkie konta rosną w tym samym tempie, aż zwolennicy któregoś z przegranych będą mieli dość.
        [none] { $of ->
            [seats] Miejsca, za które nikt nie może zapłacić, zostają puste.
           *[money] Pieniądze, których nie mogą użyć zwolennicy żadnego projektu, zostają niewydane.
        }
    }
compare-label = Porównaj z metodą „Decyduje liczba głosów”
compare-about = Jeśli daje ona więcej wygranych większej liczbie wyborców, przyjmuje się jej wynik.
ties-label = { $place ->
        [1] Remis wygrywa
        [2] Jeśli nadal remis
       *[other] Na koniec
    }
tie-name = { $step ->
       *[cost] Tańszy
        [votes] Ten, który ma więcej głosów
        [order] Ten wyżej na liście
        [lot] Wylosowany
    }
ties-about = Rozstrzyga rundę, w której dwóch rywali wypada dokładnie tak samo. Losowanie z tym samym ziarnem zawsze daje ten sam wynik, więc każdy może je powtórzyć.
seed-label = Ziarno losowania
seed-unusable = Wpisz dowolny tekst bez przecinka.
minimum-label = Minimum głosów
minimum-none = brak
minimum-about = Nie można wygrać z mniejszą liczbą głosów lub punktów.
