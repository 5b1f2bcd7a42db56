# Model-made translation. Corrections are welcome: see docs/languages.md.

## The official result

official-happened = Co się naprawdę stało
official-winners = Oficjalni zwycięzcy
official-comment = Komentarz w pliku
official-result = { $of ->
        [seats] { $winners ->
            [0] Nikogo nie wybrano
            [one] Wybrano 1 kandydata
           *[many] Wybrano { $winners } kandydatów
        } na { $budget }.
       *[money] { $winners ->
            [0] Nie sfinansowano żadnego projektu.
            [one] Sfinansowano 1 projekt za { $spent } z budżetu { $budget }.
            [few] Sfinansowano { $winners } projekty za { $spent } z budżetu { $budget }.
           *[many] Sfinansowano { $winners } projektów za { $spent } z budżetu { $budget }.
        }
    }
official-otherwise = Jeszcze { $count } sfinansowano w inny sposób.
official-rule = { $method ->
       *[unknown] Plik nie podaje, jaką metodę zastosowali organizatorzy.
        [votes] Organizatorzy wybierali według liczby głosów, pomijając to, co się już nie mieściło.
        [no-skip] Organizatorzy wybierali według liczby głosów, aż do pierwszego projektu, który się nie zmieścił.
        [threshold] Organizatorzy wybierali według liczby głosów i wymagali minimalnego poparcia.
        [exclusive] Organizatorzy wybierali według liczby głosów, pomijając to, co kolidowało z wcześniejszym zwycięzcą.
        [custom] Organizatorzy wybierali według liczby głosów, z własnymi dodatkowymi zasadami.
        [shares] Organizatorzy zastosowali metodę równych udziałów.
        [unfamiliar] Organizatorzy zastosowali metodę „{ $name }”.
    }
official-fate = { $wins ->
        [yes] {""}
       *[no] nie{" "}
    }{ $of ->
        [seats] wybrano
       *[money] sfinansowano
    }
official-project = { $of ->
        [seats] { $wins ->
            [yes] Wybrano.
           *[no] Nie wybrano.
        }
       *[money] { $wins ->
            [yes] Został sfinansowany.
           *[no] Nie został sfinansowany.
        }
    }
official-project-otherwise = Został sfinansowany w inny sposób.
official-receipt-one = Twój jedyny wybór { $wins ->
        [yes] został sfinansowany.
       *[no] nie został sfinansowany.
    }
official-receipt-all = Sfinansowano { $chosen ->
        [2] oba Twoje projekty.
        [few] wszystkie { $chosen } Twoje projekty.
       *[many] wszystkie { $chosen } Twoich projektów.
    }
official-receipt = { $won ->
        [0] Nie sfinansowano żadnego z Twoich { $chosen } projektów.
       *[other] Sfinansowano { $won } z Twoich { $chosen } projektów.
    }
official-part = Twoja część wydatków
official-equal-part = Równa część budżetu
official-part-about = Twoja część to koszt zwycięzcy rozdzielony na głosy lub punkty, które otrzymał. Nikt tej kwoty nie płacił.
official-figure = W oficjalnym wyniku: { $figure }.

## Marking a simulation

simulation = Symulacja
simulation-of = Symulacja: { $text }
simulation-beside = To nie jest oficjalny wynik.
simulation-unrecorded = W pliku nie ma oficjalnego wyniku.
simulation-recorded-in-part = Nie w każdym pliku puli jest oficjalny wynik.
simulation-changed = To zmieniona kopia prawdziwego głosowania.
simulation-about = Te same karty, policzone tutaj od nowa. To liczenie o niczym nie zdecydowało i nie wypłacono żadnych pieniędzy.
simulation-see = Zobacz symulację
credit-only = Prawdziwy jest tylko wynik „{ $name }”. Każde inne liczenie to symulacja.
credit-source = Źródło: { $source }

## A simulation's results

would-result = { $of ->
        [seats] { $winners ->
            [0] Nikogo by nie wybrano
            [one] Wybrano by 1 kandydata
           *[many] Wybrano by { $winners } kandydatów
        } na { $budget }.
       *[money] { $winners ->
            [0] Żaden projekt by nie wygrał.
            [one] Wygrałby 1 projekt za { $spent } z budżetu { $budget }.
            [few] Wygrałyby { $winners } projekty za { $spent } z budżetu { $budget }.
           *[many] Wygrałoby { $winners } projektów za { $spent } z budżetu { $budget }.
        }
    }
would-same = Byliby to dokładnie ci sami zwycięzcy co w oficjalnym wyniku.
would-by-rule = To wynik według metody „{ $rule }”.
would-overlap = Z oficjalnych zwycięzców ({ $official }) { $shared ->
        [0] nie wygrałby tu żaden.
        [one] wygrałby tu także 1.
        [few] wygrałyby tu także { $shared }.
       *[many] wygrałoby tu także { $shared }.
    }
would-winners = Wygrałyby
would-losers = Przegrałyby
would-fate = { $wins ->
        [yes] wygrałby
       *[no] przegrałby
    }
would-ask = Naciśnij nazwę, aby zobaczyć, dlaczego projekt by wygrał lub przegrał.
would-with = Wygrałby. Źródło: { $how }
cli-would-paid-from = Wygrałby dzięki
would-watch = Obejrzyj symulację
would-other-rules = Liczenie według innych zasad jest symulacją.
would-be-right = Rachunki w symulacji są poprawne.
would-check-about = Sprawdzono tylko liczenie wykonane tutaj. Nie mówi to nic o oficjalnym wyniku.

## A simulation on the stage

would-round = Wygrałby rundę { $round }
would-round-heading = Runda { $round } z { $rounds }. Wygrałby: { $project }
would-ending = Symulacja: { $count ->
        [0] nic by nie wygrało
        [one] wygrałby 1
        [few] wygrałyby { $count }
       *[many] wygrałoby { $count }
    }
would-left-out = { $voters ->
        [0] Każdy wyborca dostałby coś, na co głosował.
        [one] 1 wyborca nie dostałby nic, na co głosował.
       *[many] { $voters } wyborców nie dostałoby nic, na co głosowało.
    }
would-surprise = Dlaczego wygrałby { $winner } ({ $few }), a nie { $losers } ({ $many })?
would-guess-ask = Kto wygrałby rundę { $round }?
would-guess-tied = Bardzo blisko! { $guess } wypada tak samo, ale remis wygrałby { $winner }.

## A simulated receipt

would-receipt-one = Twój jedyny wybór by { $wins ->
        [yes] wygrał.
       *[no] przegrał.
    }
would-receipt-all = { $chosen ->
        [2] Wygrałyby oba Twoje projekty.
        [few] Wygrałyby wszystkie { $chosen } Twoje projekty.
       *[many] Wygrałoby wszystkie { $chosen } Twoich projektów.
    }
would-receipt = { $won ->
        [0] Nie wygrałby żaden
        [one] Wygrałby 1
        [few] Wygrałyby { $won }
       *[many] Wygrałoby { $won }
    } z Twoich { $chosen } projektów.
would-receipt-paid = Twoje konto zapłaciłoby
would-receipt-more = Konto może zapłacić więcej niż równą część, bo inni nie wykorzystują całej swojej.
would-receipt-lost = Twoje projekty, które by przegrały

## A project in a simulation

would-project-won = Wygrałby w rundzie { $round } z { $rounds }.
would-project-lost = Przegrałby.
would-project-why = Dlaczego tak wyszło w symulacji?
would-payers = Kto by zapłacił?
would-elsewhere = Według metody „{ $source }” { $wins ->
        [yes] wygrałby.
       *[no] przegrałby.
    }
would-no-room = Rywale mieliby pierwszeństwo. Po rundzie { $round } zostałoby tylko { $left }, a potrzeba było { $cost }.
would-never = Miał za mało zwolenników. Mieliby oni razem { $held }, a potrzeba było { $cost }.
would-fall = Jego zwolennicy wydaliby swoje udziały na inne projekty. Z { $held } po rundzie { $round } zostałoby im tylko { $left }, a potrzeba było { $cost }.

## Changing and comparing simulations

would-what-if-about = Wypróbuj zmianę na kopii głosowania. Punktem odniesienia jest „{ $name }”, a nie to, co się naprawdę stało.
would-same-rules = Jak w symulacji
would-unchanged = Symulacja bez zmian
would-came = Wygrałyby tylko po Twojej zmianie
would-went = Wygrałyby tylko bez Twojej zmiany
would-fair-nothing = { $ours } wyborców nie dostałoby nic z tego, co wybrało. Według liczby głosów – { $greedy }.
would-fair-winners = Średnia liczba wygranych na wyborcę wyniosłaby { $ours }. Według liczby głosów – { $greedy }.
would-fair-money = Wygrane jednego wyborcy kosztowałyby razem średnio { $ours }. Według liczby głosów – { $greedy }.
would-fair-better = Lepiej wypadłaby metoda „{ $rule }”
would-class = { $wins ->
        [yes] Wybrany w obu
       *[no] Niewybrany w żadnym
    }
would-class-only = Tylko „{ $name }”

## What a simulation would have made of one project, and of one account

would-rescue-cost = Wygrałby przy koszcie { $wins } zamiast { $cost }. Przy koszcie { $loses } przegrałby.
would-rescue-no-cost = Przegrałby przy każdym niższym koszcie, jaki sprawdziliśmy.
would-rescue-no-voters = Nie znaleźliśmy liczby dodatkowych wyborców, przy której by wygrał.
would-rescue-voters = Wygrałby, gdyby { $wins ->
        [one] doszedł 1 wyborca głosujący
       *[many] doszło { $wins } wyborców głosujących
    } { $alone ->
       *[yes] tylko na niego
        [no] na niego
    }{ $kind ->
        [score] , z oceną { $points } pkt
       *[approval] {""}
    }.{ $loses ->
        [0] {""}
       *[other] {" "}Przy { $loses } przegrałby.
    }
would-others = { $others ->
        [0] Nikt inny by nie zapłacił.
        [one] Zapłaciłby 1 inny wyborca.
       *[many] Zapłaciłoby { $others } innych wyborców.
    }
would-pay = { $why ->
       *[in-full] {""}
        [empty] Twoje konto byłoby już puste.
        [ran-out] Przypadłoby na Ciebie { $figure }, ale na koncie byłoby już mniej.
        [excused] Każdy płacący dałby { $figure }. Twoje konto miałoby mniej, więc nic by nie zapłaciło.
        [ranked-higher] Jest wysoko w Twoim rankingu, więc Twoje konto zapłaciłoby najpierw, całą resztą.
        [ranked-lower] Całość zapłaciliby ci, którzy dali mu wyższą pozycję.
        [offered] Twoje konto zapłaciłoby { $figure } swojej oferty.
        [topped-up] Zwolennicy oddaliby wszystko, co mieli.
        [purse] Nie zapłaciłoby za niego żadne konto.
    }
would-filled = Zostałby dodany, aby wykorzystać resztę.
would-left = { $of ->
        [seats] Bez obsady pozostawiono by { $unspent }.
       *[money] Z budżetu nie wydano by { $unspent }.
    }
would-left-filled = Z tego, czego konta by nie wydały, { $amount } poszłoby na kolejnych zwycięzców ({ $winners }).
would-raised = Wybory wielu osób by przegrały, a ich pieniądze leżałyby bezczynnie. Dlatego udział wzrósłby do { $share }. Łącznie można by wydać tylko { $budget }.

## A project’s page and a receipt, in a simulation

would-project-led = W tej rundzie żaden z pozostałych w grze nie wypadłby lepiej.
would-payers-each = { $voters ->
        [one] 1 wyborca zapłaciłby { $price }
       *[many] { $voters } wyborców zapłaciłoby po { $price }
    }
would-payers-range = { $voters } wyborców zapłaciłoby od { $least } do { $most }
would-payers-ran-out = To wyczerpałoby ich konta.
would-payers-nothing = { $voters ->
        [one] 1 zwolennik nic by nie zapłacił
       *[many] { $voters } zwolenników nic by nie zapłaciło
    }
would-no-leftover = Reszta, która zostałaby na jego kolej, nie wystarczyłaby.
would-trail-heading = Za co zapłaciliby zwolennicy
would-trail-start = Na początku mieliby
would-trail-later = Za co zapłaciliby później
would-project-filled = Nie wygrałby z udziałów swoich zwolenników, lecz dopiero potem, z tego, co by zostało.
would-project-tied = Remis rozstrzygnięto by na jego korzyść.
would-purse = { $of ->
        [seats] Żaden wyborca by nie zapłacił
       *[money] Wspólna kasa zapłaciłaby
    }
would-left-heading = Co stałoby się z resztą?
would-lost-short = { $round ->
        [0] Zwolennicy mieliby
       *[other] Po rundzie { $round } zwolennikom zostałoby
    } tylko { $held }
