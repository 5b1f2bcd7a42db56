# Model-made translation. Corrections are welcome: see docs/languages.md.

## Names and small phrases

bare-name = { $of ->
        [seats] Kandydat
       *[money] Projekt
    } { $label }
quoted = „{ $text }”
voters = { $count ->
        [one] 1 wyborca
       *[many] { $count } wyborców
    }
total = { $total } { $kind ->
       *[approval] { $count ->
            [one] głos
            [few] głosy
            [many] głosów
           *[other] głosu
        }
        [score] { $count ->
            [one] punkt
            [few] punkty
            [many] punktów
           *[other] punktu
        }
        [ranked] pkt z rankingu
    }
choice = { $position }. wybór
left = zostaje { $amount }
amount-each = po { $amount }
left-each = zostaje po { $amount }
unused = niewykorzystane: { $amount }
unused-each = niewykorzystane: po { $amount }
short-by = brakuje { $amount }
purse-left = { $of ->
        [seats] Do obsadzenia
       *[money] We wspólnej kasie
    }: { $amount }
axis-voters = { $voters ->
        [one] 1 wyborca
       *[many] { $voters } wyborców obok siebie
    }
axis-mixed = { $voters } wyborców, ok. { $each } na kolumnę
axis-base-share = Po równo: { $share }
axis-raised-share = Zwiększony: { $share }
axis-spared = Nic, gdy wygrywa większość

## A project's row

heading-price = { $of ->
        [seats] { $kind ->
           *[approval] Siła na osobę
            [score] Siła na punkt
            [ranked] Ostatni dołączają
        }
       *[money] { $kind ->
           *[approval] Cena na osobę
            [score] Cena za punkt
            [ranked] Ostatni dołączają
        }
    }
heading-supporters = { $kind ->
       *[approval] Kto popiera
        [score] Kto dał punkty
        [ranked] Kto popiera
    }
heading-search = Liczymy { $position ->
        [1] tylko 1. wybór
        [2] 1. i 2. wybór
       *[other] wybory 1–{ $position }
    }
heading-strength = Waga { $kind ->
        [score] punktów
       *[approval] głosów
    }
heading-offer = Oferta
heading-outcome = Jak się skończyło
heading-top-up = Doładowanie
heading-fits = { $of ->
        [seats] Jest miejsce?
       *[money] Mieści się?
    }
status-filling = { $paid } z { $cost }
status-up-to = do { $price }
status-round = runda { $round }
status-funded = { $how } · runda { $round }
status-topped-up = doładowanie
status-offered = z ofert
status-ranked = { $position }. wybór: po { $price }
status-short = ma { $held } z { $cost }
status-in-reach = w zasięgu, ale dalej
status-out = { $round ->
        [0] poza zasięgiem
       *[other] odpada po rundzie { $round }
    }
status-fits = { $of ->
        [seats] tak
       *[money] tak
    }
status-too-dear = { $of ->
        [seats] brak miejsc
       *[money] nie mieści się
    }
status-withdrawn = wycofany
status-over-budget = ponad cały budżet
status-under-minimum = za mało głosów
status-no-votes = bez głosów

## The first scene

split-heading = Każdy wyborca dostaje { $of ->
        [seats] siłę głosu { $share }
       *[money] { $share }
    }
split = { $of ->
        [seats] { $voters ->
            [one] 1 wyborca
           *[many] { $voters } wyborców
        } obsadza { $budget }, czyli po { $share } miejsca na osobę.
       *[money] { $voters ->
            [one] Jedyny wyborca dostaje cały budżet: { $budget }.
           *[many] Budżet { $budget } dzielimy równo między { $voters } wyborców: po { $share }.
        }
    }
split-how = { $kind ->
        [ranked] Najpierw liczy się pierwszy wybór. Gdy na nic nie starcza, dochodzi drugi, potem trzeci.
       *[other] { $of ->
            [seats] Miejsce wymaga siły głosu równej 1. Zwolennicy kandydata muszą ją zebrać razem.
           *[money] Projekt może wygrać tylko wtedy, gdy jego zwolennicy zdołają się na niego złożyć.
        }
    }{ $kind ->
        [score] {" "}Im więcej punktów dajesz, tym więcej płacisz.
       *[other] {""}
    }
split-offers = Każdy oferuje za faworyta wszystko, co ma, a za innych mniej. Wygrywa { $of ->
        [seats] kandydat
       *[money] projekt
    } z najlepszą ofertą.
split-heading-raised = Każdy wyborca { $of ->
        [seats] ma siłę głosu do
       *[money] może wydać do
    } { $share }
split-raised-anyway = Te zasady zwiększają udział każdego tak bardzo, jak się da: do { $share }.
split-limit = { $of ->
        [seats] Nadal mamy tylko { $budget }.
       *[money] Pieniędzy nie przybywa: zwycięzcy muszą się zmieścić w { $budget }.
    }
split-raised = Nie każdy jednak wykorzysta udział, więc { $of ->
        [seats] obsadzono by tylko { $spent }.
       *[money] wydano by tylko { $spent }.
    } Dlatego udział każdego rośnie do { $share }.
greedy-opening = W tej metodzie nie ma kont. { $of ->
        [seats] Kandydaci z największą liczbą głosów zajmują { $budget }.
       *[money] Idziemy według liczby głosów i opłacamy każdy projekt, który mieści się jeszcze w budżecie { $budget }.
    }

## A round

round-heading = Runda { $round } z { $rounds }. { $of ->
        [seats] Wybrano
       *[money] Wygrywa
    }: { $project }
round-heading-long = Runda { $round } z { $rounds }. { $of ->
        [seats] Wybrano
       *[money] Wygrywa
    }: { $project }
round-heading-leftover = Runda { $round } z { $rounds }. { $of ->
        [seats] Na wolne miejsce
       *[money] Z reszty pieniędzy
    }: { $project }
accounts-done = { $of ->
        [seats] Zwolennicy żadnego kandydata nie mają już dość siły, a trzeba obsadzić { $left }.
       *[money] Zwolenników nie stać już na żaden projekt, a zostaje { $left }.
    }
wins-free = Ma poparcie i nic nie kosztuje, więc nikt nie płaci.
caption-left = Zostaje { $left }, { $why ->
        [too-little] czyli za mało na cokolwiek, co jest jeszcze w grze.
        [unaffordable] bo zwolenników żadnego z przegranych na niego nie stać.
        [uneven] bo kosztu żadnego z przegranych nie da się podzielić na równe części, na które stać zwolenników.
        [all-funded] bo na liście nie ma nic więcej.
        [stopped] bo następna pozycja się nie mieści, a ta metoda żadnej nie pomija.
       *[no-loser] bo według tych zasad nic więcej nie może wygrać.
    }
caption-leftover = { $of ->
        [seats] Zajmuje { $cost } z nieobsadzonych
       *[money] Z niewydanej reszty idzie { $cost }
    }
caption-purse = { $of ->
        [seats] Zajmuje { $cost }
       *[money] Wspólna kasa płaci { $cost }
    }
caption-helped = { $of ->
        [seats] Zwolennikom darowano { $rest }
       *[money] Wspólna kasa dokłada zwolennikom { $rest }
    }
caption-topped-up = Każde konto zostaje doładowane i { $who } { $payers ->
        [one] płaci
       *[many] płaci razem
    } { $cost }
caption-together = { $payers ->
        [one] { $who } płaci { $cost }
       *[many] { $who } płaci razem { $cost }
    }
caption-pays = { $payers ->
        [one] { $who } płaci
       *[many] { $who } płaci
    } { $is_even ->
        [yes] { $payers ->
            [one] { $price }
           *[many] po { $price }
        }
       *[no] do { $price }
    }{ $kind ->
        [score] {" "}za punkt
       *[approval] {""}
    }
caption-ranked = { $pays }, { $position ->
        [1] a wystarczają same pierwsze wybory.
       *[other] gdy liczą się miejsca do { $position } włącznie.
    }
caption-rival = { $pays }; { $rival } ma większe poparcie, ale jest poza zasięgiem.
caption-round = { $pays }{ $why ->
        [price] , a nic innego nie wymaga mniej.
        [short] ; zwolennikom popularniejszych rywali zostało za mało.
        [out-of-reach] ; te z większym poparciem są poza zasięgiem.
        [offer] , a lepszej oferty nie ma.
        [top-up] , bo tu najszybciej uzbierano dość.
        [value] ; ma największe poparcie jak na swój koszt.
       *[support] , a żaden z pozostałych rywali nie ma większego poparcia.
    }
caption-raised = Wiele wskazanych pozycji przegra, więc { $of ->
        [seats] część siły głosu leżałaby odłogiem: dlatego każdy może użyć
       *[money] część pieniędzy leżałaby odłogiem: dlatego każdy może wydać
    } do { $share }, a nie { $base }.
caption-phragmen = Wszystkie konta rosną w równym tempie, a zwolennicy, którzy pierwsi uzbierają dość, wydają to na swój wybór.
caption-no-skip = W tej metodzie nie ma kont: idziemy w dół listy według głosów, aż coś się nie zmieści.
caption-greedy = W tej metodzie nie ma kont: idziemy w dół listy według głosów i bierzemy wszystko, co się mieści.
wins-price = { $of ->
        [seats] To miejsce wymaga najmniej siły głosu { $kind ->
            [score] na punkt.
           *[approval] od każdego zwolennika.
        }
       *[money] Ma najniższą cenę { $kind ->
            [score] za punkt.
           *[approval] na zwolennika.
        }
    }
wins-full-strength = Prowadzi: ma { $votes }.
wins-part-strength = Prowadzi, choć ma { $votes } o wadze tylko { $strength }: zwolennik, któremu brakuje pieniędzy, liczy się mniej.
wins-first-choice = Wystarcza pierwszy wybór, a tu każdy płaci najmniej.
wins-later-choice = { $before ->
        [1] Sam pierwszy wybór na nic nie wystarcza, więc dochodzi drugi.
        [2] Pierwszy i drugi wybór na nic nie wystarczają, więc dochodzi trzeci.
       *[other] Wybory 1–{ $before } na nic nie wystarczają, więc liczymy wybory 1–{ $position }.
    } Wtedy tu płaci się najmniej.
wins-offer = Zwolennicy oferują { $offer }: to najlepsza oferta{ $per_cost ->
        [yes] {" "}względem kosztu.
       *[no] .
    }
wins-top-up = { $none ->
        [yes] Zwolennicy mają dokładnie tyle, ile trzeba, więc konta nie muszą rosnąć.
       *[no] Wszystkie konta rosną w tym samym tempie. Po dodaniu { $credit } jego zwolennicy pierwsi mają dość.
    }
wins-unwanted = Nie ma głosów, ale nic z głosami już się nie mieści.
wins-value = Ma { $total }: najwięcej względem kosztu wśród tych, które się mieszczą.
wins-total = Ma { $total }: najwięcej z tych, { $of ->
        [seats] których nie wybrano.
       *[money] które się mieszczą.
    }
wins-tie = Remisuje z { $rivals ->
        [one] 1 rywalem
       *[many] { $rivals } rywalami
    } i ma pierwszeństwo, bo { $reason }.
pays-evenly = { $supporters ->
        [one] Jedyny zwolennik płaci { $price }
       *[many] { $supporters } zwolenników płaci po { $price }
    }{ $kind ->
        [score] {" "}za każdy przyznany punkt.
       *[approval] .
    }
pays-short = Po równo wyszłoby { $even } { $kind ->
        [score] za punkt
       *[approval] na osobę
    }, ale { $short } z { $supporters } zwolenników ma za mało.
pays-shorter = Reszta musi więc dać więcej i za mało ma jeszcze { $more ->
        [one] 1 osoba.
        [few] { $more } osoby.
       *[many] { $more } osób.
    }
pays-more = { $full ->
        [one] Jeden pozostały to wyrównuje i płaci
       *[many] Pozostałych { $full } to wyrównuje i płaci po
    } { $price }{ $kind ->
        [score] {" "}za punkt.
       *[approval] .
    }
pays-keener = Najpierw { $voters ->
        [one] 1 wyborca, który ceni go wyżej, płaci
       *[many] { $voters } wyborców, którzy cenią go wyżej, płaci
    } wszystko, co ma.
pays-at-position = { $voters ->
        [one] 1 wyborca, dla którego
       *[many] { $voters } wyborców, dla których
    } to { $position }. wybór, płaci { $voters ->
        [one] { $price }.
       *[many] po { $price }.
    }
pays-less = { $voters ->
        [one] Jeszcze 1 ma mniej i oddaje wszystko.
       *[many] Kolejnych { $voters } ma mniej i oddaje wszystko.
    }
pays-everything = { $supporters ->
        [one] Jedyny zwolennik
       *[many] { $supporters } zwolenników
    } płaci wszystko, co ma.
pays-offers-and-purse = Oferty są płacone w całości, a brakujące { $rest } { $of ->
        [seats] zostaje darowane.
       *[money] dokłada wspólna kasa.
    }
pays-offers-exactly = To akurat tyle, ile trzeba: każdy płaci całą ofertę.
pays-part-of-offers = Koszt to tylko { $cost }, więc każdy płaci { $percent }% swojej oferty.
pays-budget = { $of ->
        [seats] Zajmuje { $cost }.
       *[money] Wspólna kasa płaci { $cost }.
    }
pays-leftover = { $of ->
        [seats] Zajmuje { $cost }, a nikt nie płaci z konta.
       *[money] Płaci wspólna kasa ({ $cost }), a nie konta.
    }
leaves = Pozostaje: { $left }.
emptied = { $who ->
        [all] { $voters ->
            [one] Wydał
           *[many] Wydali
        }
       *[some] { $voters ->
            [one] 1 z nich wydał
           *[many] { $voters } z nich wydało
        }
    } już cały swój udział: { $share }.
dropped = { $count ->
        [one] Odpada
       *[many] Odpadają
    }: { $projects }. Zwolennikom zostało za mało.

## The last scene

ending-heading = Wynik: { $of ->
        [seats] { $count ->
            [0] nikogo nie wybrano
            [one] wybrano 1 kandydata
           *[many] wybrano { $count } kandydatów
        }
       *[money] { $count ->
            [0] żaden projekt nie wygrywa
            [one] wygrywa 1 projekt
            [few] wygrywają { $count } projekty
           *[many] wygrywa { $count } projektów
        }
    }
ending-heading-named = Wynik: { $of ->
        [seats] wybrano
       *[money] { $count ->
            [one] wygrywa
           *[many] wygrywają
        }
    } { $winners }
surprise = Skąd ten wynik? Wygrywa: { $winner } ({ $few }). { $count ->
        [one] Przegrywa
       *[many] Przegrywają
    }: { $losers } ({ $many }).
surprise-spent = { $voters ->
        [one] Zwolennik
       *[many] { $voters } zwolenników
    } { $count ->
        [one] przegranego
       *[many] przegranych
    } { $of ->
        [seats] { $voters ->
            [one] pomógł
           *[many] pomogło
        } już wybrać kogoś innego ({ $winners }) i ma za mało siły na kolejne miejsce: { $held } zamiast { $cost }.
       *[money] { $voters ->
            [one] płacił
           *[many] płaciło
        } już za co innego ({ $winners }) i ma tylko { $held } z potrzebnych { $cost }.
    }
earlier-winners = { $count ->
        [one] inny zwycięzca
       *[many] { $count } innych zwycięzców
    }
surprise-kept = { $voters ->
        [one] Zwolennik zwycięzcy miał
       *[many] { $voters } zwolenników zwycięzcy miało
    } jeszcze { $held }, a { $of ->
        [seats] miejsce kosztuje
       *[money] koszt to
    } { $cost }.
spared = Gdy decyduje liczba głosów, { $there ->
        [one] 1 wyborca
       *[many] { $there } wyborców
    } nie dostaje nic; tu { $here ->
        [0] każdy coś ma.
       *[other] tylko { $here }.
    }
unspent = Reszta ({ $left }) pokryłaby koszt ({ $project }), ale zwolennicy mają tylko { $held }. Dlatego zwykle zwiększa się udział.
stops-too-little = Liczenie się kończy: zostaje { $left }, za mało na cokolwiek, co jest jeszcze w grze.
stops-unaffordable = Liczenie się kończy, choć zostaje { $left }: żadnych zwolenników nie stać już na nic więcej.
stops-next = Udział { $share } wymagałby { $spent }, a to za dużo.
left-out = { $voters ->
        [0] Każdy wyborca dostał coś, na co głosował.
        [one] 1 wyborca nie dostał nic, na co głosował.
       *[many] { $voters } wyborców nie dostało nic, na co głosowało.
    }
favourite-short = Nic nie ma większego poparcia niż { $project }, ale zwolennicy mieli za mało, by zapłacić.

## Show the maths

maths-greedy = Sortujemy od największego poparcia. Bierzemy wszystko, co mieści się w reszcie.
maths-share = udział = { $of ->
        [seats] miejsca
       *[money] budżet
    } ÷ wyborcy = { $budget } ÷ { $voters } = { $share }
maths-raised = Całe liczenie powtarza się dla każdej wyższej wielokrotności { $step }. Tu widać liczenie dla udziału { $share }.
maths-left = reszta = { $budget } − { $spent } = { $left }
maths-left-raised = Udziały zwiększono, więc na kontach jest więcej, niż naprawdę zostało.
maths-cap = Ogólnie x to najmniejsza kwota, przy której wpłaty zwolenników, { $kind ->
        [score] min(saldo; x × punkty),
       *[approval] min(saldo; x),
    } dają razem { $cost }.
maths-cap-ranked = Kto dał mu pozycję wyższą niż { $position }, płaci całe saldo. Kto dał pozycję { $position }, płaci min(saldo; x), gdzie x to najmniejsza kwota pokrywająca resztę.
maths-even = x = { $cost } ÷ { $total } = { $price }
maths-uneven = x = ({ $cost } − { $others } od tych, którzy płacą wszystko) ÷ { $full } = { $price }
maths-strength = waga = koszt ÷ x = { $cost } ÷ { $price } = { $strength }. Wygrywa największa waga.
maths-offer = Każdy zwolennik oferuje min(saldo; udział × punkty ÷ najwyższa ocena ze wszystkich kart).
maths-factor = płacona część = min(1; { $cost } ÷ { $offer }) = { $factor }
maths-top-up = doładowanie = ({ $cost } − { $held } na kontach) ÷ { $supporters } = { $credit }
maths-exact = Zaokrąglamy tylko na ekranie: w obliczeniach jest { $fraction }.

## Following a voter or a project

ballot = Na karcie: { $projects }.
ballot-blank = Pusta karta.
statement-voter = { $voters ->
        [one] Jeden wyborca
       *[many] Każdy z tych { $voters } wyborców
    }
statement-average = Ich średnie konto.
statement-supporters = Koszt: { $cost }. { $voters ->
        [0] Nie ma żadnego głosu.
        [one] Jedyny zwolennik:
       *[many] { $voters } zwolenników razem:
    }
statement-support = Koszt: { $cost }. Liczba zwolenników: { $voters }.
statement-untracked = Obraz nie śledzi ich pieniędzy. Aby zobaczyć więcej, otwórz projekt w wynikach.
statement-dropped = Odpada po rundzie { $round }: zostało tylko { $held }.
statement-funded = Wygrywa rundę { $round }: { $how }.
statement-payers = { $voters ->
        [one] Zapłacił 1 zwolennik
       *[many] Zapłaciło { $voters } zwolenników
    }
statement-purse = { $of ->
        [seats] Nikt nie płacił
       *[money] Zapłaciła wspólna kasa
    }
statement-start = Na początku
statement-credited = Doładowania
statement-others = Inne ({ $count })
statement-left = Zostaje

## Guessing a round's winner. $measure heads the figures, such as "Price per supporter".

guess-ask = Kto wygra rundę { $round }?
guess-right = Tak, to { $winner }. { $measure }: { $theirs }, najlepiej ze wszystkich.
guess-short = { $guess }? Nie: zwolennicy mają tylko { $held } z potrzebnych { $cost }. Wygrywa: { $winner }.
guess-tied = Blisko! { $guess } i { $winner } remisują, ale pierwszeństwo ma: { $winner }.
guess-beaten = Niezupełnie. { $measure }: { $guess } – { $ours }, ale { $winner } – { $theirs }.
guess-wrong = Niezupełnie. To { $winner }.
caption-payers = { $is_all ->
        [yes] { $payers ->
            [one] 1 zwolennik
           *[many] { $payers } zwolenników
        }
       *[no] { $payers } ze zwolenników
    }
guess-later = Niezupełnie. Wyższe miejsce liczy się przed niższą ceną: na { $winner } wystarcza już przy miejscu { $position }, a na { $guess } dopiero przy miejscu { $later }.
