# Model-made translation. Corrections are welcome: see docs/languages.md.

## Names in the examples and the lesson

idea = { $idea ->
       *[garden] Ogród
        [library] Biblioteka
        [stage] Estrada
        [racks] Stojaki rowerowe
        [pool] Basen
        [benches] Ławki
        [swings] Huśtawki
        [trees] Drzewa
        [mural] Mural
        [fountain] Fontanna
        [zoo] Wyjście do zoo
        [film] Noc filmowa
        [games] Planszówki
        [picnic] Piknik
        [concert] Koncert
    }
idea-red = Czerwony { $number }
idea-blue = Niebieski { $number }

## Every step

learn-steps = Kroki lekcji
learn-place = Krok { $step } z { $steps }
learn-previous = Poprzedni krok
learn-onward = Dalej
learn-right = Dobrze.
learn-wrong = Niezupełnie.
learn-reset = Przywróć
learn-voter = { $step ->
        [points] Entuzjasta
       *[tactics] Ty
    }
learn-teachers = Dla nauczycieli:
learn-sandbox = Do piaskownicy
learn-keep = Otwórz w edytorze, aby zapisać lub wysłać
answer-yes = Tak
answer-no = Nie
group-of = Grupa { $group } ({ $voters ->
        [one] 1 wyborca
       *[many] { $voters } wyborców
    })
step-title = { $step ->
       *[majority] Gdy większość bierze wszystko
        [accounts] Każdy dostaje konto
        [pick-the-winner] Ty wskazujesz zwycięzców
        [running-out] Gdy komuś brakuje pieniędzy
        [cheap-or-dear] Tanie kontra drogie
        [points] Dajemy punkty
        [rankings] Ranking pomysłów
        [leftover] Reszta pieniędzy
        [committee] Wybieramy radę
        [guarantee] Gwarancja
        [more-money] Bez gwarancji: większy budżet nie zaszkodzi
        [tactics] Bez gwarancji: szczerość zawsze popłaca
    }
step-try = { $step ->
       *[accounts] Jak tani musi być mural, żeby jego zwolenników było na niego stać?
        [pick-the-winner] Zmniejsz ostatnią grupę. Kiedy straci swój projekt?
        [running-out] Ile mogą kosztować huśtawki, zanim odpadną?
        [cheap-or-dear] Miasta zwykle uznają, że drogi projekt jest wart więcej, więc pierwszeństwo ma ten z największym poparciem. Przełącz na tę zasadę.
        [points] Zmień punkty entuzjasty i zobacz, ile zapłaci.
        [rankings] Obniżaj koszt pomysłu, aż wystarczy na niego sam pierwszy wybór.
        [leftover] Kto przy każdym wyborze dostaje ostatni projekt?
        [committee] Jak liczna musi być mała grupa, żeby zdobyć miejsce?
        [guarantee] Naciskaj kolumny, aby utworzyć grupę. Znajdziesz taką, którą pominięto?
        [more-money] Zmieniaj budżet i patrz, jak biblioteka raz wygrywa, a raz przegrywa.
        [tactics] Przełączaj między kartą szczerą a sprytną.
    }
knob-budget = { $of ->
        [seats] Do obsadzenia
       *[money] Budżet
    }: { $budget }
knob-cost = { $project }: koszt { $cost }
knob-voters = Głosy na { $projects }: { $voters }
knob-points = { $project }: { $points ->
        [one] 1 punkt
        [few] { $points } punkty
       *[many] { $points } punktów
    } od entuzjasty
knob-tick = Zaznaczasz projekt „{ $project }”
knob-completion = Co zrobić z resztą pieniędzy
knob-completions =
    Nie wydawać jej
    Zwiększyć udziały i policzyć ponownie
    Dać ją przegranemu z największą liczbą głosów
    Doładowywać konta, aż ktoś zdoła zapłacić

## The steps

majority-intro = Miasto stać na { $projects } projektów. Przesuń linię dzielącą wyborców.
majority-ask = Gdyby { $red } chciało czerwonych, ile niebieskich wygrałoby przy równych udziałach?
majority-wrong-none = Tak jest, gdy decyduje liczba głosów.
majority-wrong-half = Udziały są równe dla każdego wyborcy, a nie dla każdej strony.
majority-truth = Równe udziały podążają za wyborcami. Czerwone: { $red }, niebieskie: { $blue }. Kolejne kroki pokazują, jak to działa.
accounts-intro = Metoda dzieli budżet po równo. Tutaj { $voters } wyborców dzieli między siebie { $budget }, więc każdy ma na koncie { $share }. Projekt wygrywa, jeśli ci, którzy na niego głosowali, zdołają się na niego złożyć.
accounts-ask = Projekt „{ $project }” kosztuje { $cost }, a popiera go { $voters } wyborców. Ile płaci każdy z nich?
accounts-wrong-all = To koszt podzielony między wszystkich. Ale nigdy nie płacisz za projekt, na który nie głosujesz.
accounts-wrong-share = To całe konto. Wyborcy płacą tylko tyle, ile trzeba, a resztę zachowują na inne wybrane projekty.
accounts-truth = Zwolennicy dzielą się kosztem: { $cost } ÷ { $voters } = { $price }. Projekt „{ $other }” przegrywa, bo jego zwolennicy mają tylko { $held } z potrzebnych { $needed }.
pick-intro = Teraz { $voters } wyborców ma po { $share }, a każdy projekt kosztuje { $cost }. W każdej rundzie wygrywa projekt, który wymaga najmniej od każdego zwolennika. Szary pasek pokazuje, kto głosował na projekt.
run-out-intro = Każdy ma na początku { $share }. Najpierw wygrywa projekt „{ $first }”, a jego zwolennicy płacą po { $paid }. Niektórzy z nich chcą też drugiego projektu.
run-out-ask = Projekt „{ $project }” kosztuje { $cost } i ma { $voters } zwolenników. Ale { $short } z nich ma już tylko po { $left }. Ile płaci każdy z pozostałych { $full }?
run-out-wrong-even = To równy podział, ale niektórych na tyle nie stać. Zabrakłoby pieniędzy.
run-out-wrong-all = Wtedy zapłaciliby za całość. A ci, którym brakuje, i tak dają to, co mają.
run-out-truth = Tych { $short }, którym brakuje, oddaje wszystko, co ma: razem { $together }. Na pozostałych { $full } przypada { $rest }, czyli po { $price }.
dear-intro = Każdy z { $voters } wyborców chce basenu, który kosztuje { $dear }, czyli cały budżet. Każdy mały projekt kosztuje { $cheap } i ma { $few ->
        [one] { $few } głos
        [few] { $few } głosy
       *[many] { $few } głosów
    }. Czy jedna duża wygrana jest warta więcej niż kilka małych? Metoda pozwala miastu o tym zdecydować.
dear-ask = Załóżmy, że każda wygrana jest warta tyle samo, więc pierwszeństwo ma najniższa cena na zwolennika. Co wygra?
dear-small = Małe projekty
dear-wrong = Basen ma najwięcej głosów, ale nie jest najtańszy w przeliczeniu na zwolennika.
dear-truth = Za mały projekt każdy zwolennik płaci { $cheap }, a za basen { $dear }. Dlatego najpierw wygrywają małe, a potem na basen zostaje za mało.
points-intro = Wyborcy mogą też dawać punkty. Im więcej punktów dajesz projektowi, tym większą część jego kosztu płacisz. Każdy ma na początku { $share }.
points-ask = Projekt „{ $project }” kosztuje { $cost }. Entuzjasta dał mu { $points ->
        [one] { $points } punkt
        [few] { $points } punkty
       *[many] { $points } punktów
    }. Ile zapłaci entuzjasta?
points-wrong-even = To równy podział. Przy punktach więcej płaci ten, komu bardziej zależy.
points-truth = Projekt ma razem { $total } i kosztuje { $cost }. To daje { $price } za punkt, więc { $points ->
        [one] { $points } punkt kosztuje
        [few] { $points } punkty kosztują
       *[many] { $points } punktów kosztuje
    } { $paid }.
rankings-intro = Wyborcy mogą też ułożyć ranking pomysłów. Każdy ma { $share }. Najpierw sprawdzamy, czy jakiś pomysł opłacą sami ci, dla których to pierwszy wybór. Dopiero gdy nie, dochodzi drugi wybór, a potem trzeci. Jeśli da się opłacić kilka pomysłów, wygrywa ten, za który każdy płaci najmniej.
leftover-intro = Wracamy do czerwonych i niebieskich. Czerwoni mają razem { $red }, a niebiescy { $blue }. Każdy projekt kosztuje { $cost }.
leftover-ask = Ile projektów kupią łącznie?
leftover-wrong = Policz każdą stronę osobno: pieniędzmi czerwonych nie można płacić za niebieski projekt.
leftover-truth = Czerwoni kupują { $red }, a niebiescy { $blue }. Zostaje { $left }, ale żadna strona nie ma z tego dość. Dlatego w prawdziwym liczeniu jest jeszcze jeden krok, który wykorzystuje resztę pieniędzy.
committee-intro = Tą metodą można też wybierać ludzi. Każde miejsce kosztuje 1, a wyborcy zamiast pieniędzy mają siłę głosu. Tutaj { $voters } wyborców obsadza { $seats }, więc każdy ma { $share } miejsca.
committee-ask = A, B i C mają po { $many ->
        [one] { $many } głosie
        [few] { $many } głosy
       *[many] { $many } głosów
    }. D ma tylko { $few }. Czy D zdobędzie miejsce?
committee-wrong = Gdy decyduje liczba głosów, D przegrywa. Tutaj jednak duża grupa zużywa siłę głosu, wybierając kolejne osoby.
committee-truth = { $voters } zwolenników D ma { $voters } × { $share } = { $power }. To wystarcza na miejsce, a nikt inny nie może tego wydać.
guarantee-intro = Metoda daje gwarancję. Weź dowolną grupę wyborców, którzy chcą tych samych projektów. Jeśli ich udziałów starcza na te projekty, co najmniej jedna osoba z grupy dostanie mniej więcej tyle.
guarantee-ask = { $voters } wyborców chce projektu „{ $project }”, ale wiele projektów ma więcej głosów. Czy inni mogą ich przegłosować, tak że zostaną z niczym?
guarantee-wrong = Tak bywa, gdy decyduje liczba głosów. Tutaj jednak nikt inny nie może ruszyć ich kont.
guarantee-truth = Tych { $voters } wyborców ma razem { $owed }, a projekt „{ $project }” kosztuje { $cost }. Zawsze mogą go kupić, chyba że zapłacili już za coś innego, czego chcieli.
guarantee-limit = Ale kto jako jedyny chce czegoś drogiego, może zostać z niczym.
claim-shares = { $voters ->
        [one] Ten wyborca
       *[many] Tych { $voters } wyborców
    } ma { $shares }.
claim-no-agreement = Nie ma projektu, którego chcą wszyscy.
claim-could = Tego chcą wszyscy: { $agreed }. Ich pieniędzy { $count ->
        [0] nie starcza na nic z tej listy.
       *[other] starcza na { $count } z tej listy.
    }
claim-got = { $count ->
        [0] Nikt z nich nic nie dostał.
        [one] Ten, kto dostał najwięcej, ma 1 wygraną: { $winners }.
        [few] Ten, kto dostał najwięcej, ma { $count } wygrane: { $winners }.
       *[many] Ten, kto dostał najwięcej, ma { $count } wygranych: { $winners }.
    }
claim-none = Gwarancja ich nie obejmuje.
claim-met = Gwarancja jest spełniona.
claim-broken = Tę grupę pominięto!
more-money-intro = Przy budżecie { $budget } wygrywa projekt „{ $winner }”. Potem miasto znajduje dodatkowe pieniądze.
more-money-ask = Budżet rośnie do { $budget }. Czy projekt „{ $project }” nadal wygrywa?
more-money-wrong = Wydaje się, że więcej pieniędzy może tylko pomóc. Ale wtedy może ich starczyć na rywala.
more-money-truth = Teraz wyborców stać na projekt „{ $other }”, który ma większe poparcie. Wygrywa pierwszy i zabiera wszystkie pieniądze, więc projekt „{ $project }” przegrywa.
tactics-intro = Chcesz projektów „{ $popular }” i „{ $other }”. Jeśli zaznaczysz oba, dołożysz się do pierwszego, a drugi przegra.
tactics-ask = Załóżmy, że nie zaznaczysz projektu „{ $popular }”. Czy możesz wtedy dostać oba?
tactics-wrong = Brzmi to nieprawdopodobnie, ale skoro nie zaznaczasz projektu, to za niego nie płacisz.
tactics-truth = Inni płacą za projekt „{ $popular }” bez Ciebie. Zachowujesz swoje { $share } i dzięki temu wygrywa też projekt „{ $other }”. To ryzykowne: jeśli wielu tak zrobi, popularny projekt przegra.
learn-cities-rule = Tu obowiązuje zasada miast: pierwszeństwo ma największe poparcie, a nie najniższa cena.

## The worksheet

sheet-heading = Policz samodzielnie
sheet-key = Klucz odpowiedzi
sheet-name = Imię
sheet-fresh = Utwórz nowe zadanie
sheet-own = Użyj otwartego głosowania
sheet-with-key = Dodaj klucz odpowiedzi na osobnej stronie
sheet-exercise = Zadanie { $number }
sheet-too-large = To głosowanie jest za duże, by liczyć je ręcznie. Karta pracy mieści do { $groups } różnych kart do głosowania, { $projects } projektów i { $rounds } rund.
sheet-how = Jak liczyć
sheet-share = Podziel { $of ->
        [seats] liczbę miejsc
       *[money] budżet
    } przez liczbę wyborców. Tyle ma na początku każdy z nich.
sheet-share-raised = Każdy wyborca ma na początku { $share }. To więcej niż przy równym podziale, żeby reszta była mniejsza.
sheet-how-price = Koszt każdej jeszcze niewybranej pozycji podziel { $kind ->
        [score] przez liczbę jej punktów.
       *[approval] równo między jej zwolenników.
    } Kto ma za mało, płaci wszystko, co ma, a pozostali dzielą się resztą. To, ile płaci każdy z pozostałych{ $kind ->
        [score] {" "}za punkt
       *[approval] {""}
    }, to cena. Jeśli zwolennicy mają razem za mało, wpisz ✗.
sheet-how-lowest = Rundę wygrywa najniższa cena.
sheet-how-strength = Podziel każdy koszt przez cenę. To waga głosów. Rundę wygrywa największa.
sheet-how-ranked = Sprawdź, czy za coś mogą zapłacić ci, dla których to pierwszy wybór. Jeśli nie, dodaj drugi wybór, potem trzeci. Ci z wyższych pozycji płacą wszystko, co mają, a ci, którzy doszli ostatni, dzielą się resztą. Rundę wygrywa najmniejsza liczba pozycji, a przy równej – najniższa cena. Jeśli zwolennicy mają razem za mało, wpisz ✗.
sheet-pay = Odejmij wpłaty od stanu kont. Powtarzaj, aż nic więcej nie da się opłacić.
sheet-rank-points = Gdy potrzebna jest suma, jak przy metodzie „Decyduje liczba głosów”, daj punkty za miejsca. Pierwsze dostaje { $most }, każde następne o jeden mniej. Brak miejsca to zero.
sheet-prices = W każdej rundzie: { $measure }
sheet-accounts = Ile zostaje każdemu wyborcy po każdej rundzie
sheet-round = Runda { $round }
sheet-winners = Kto wygrywa?
sheet-nothing = Ilu wyborców nie dostaje nic z tego, co wybrało?
sheet-greedy = Kto by wygrał, gdyby decydowała liczba głosów?
sheet-tie-order = Przy równej liczbie głosów pierwszeństwo ma projekt wcześniejszy na liście.
sheet-greedy-nothing = Ilu wyborców zostałoby wtedy z niczym?

## The lesson plan

teach-heading = Plan lekcji: jak sprawiedliwie podzielić budżet
teach-step = Krok { $step }
teach-facts = { $minutes ->
        [one] { $minutes } minuta
        [few] { $minutes } minuty
       *[many] { $minutes } minut
    } · od 13 lat · wystarczy umieć dzielić · jeden komputer i projektor
teach-aim = Uczniowie widzą, jak większość może zabrać cały budżet. Poznają Metodę Równych Udziałów, którą niektóre miasta stosują w budżecie obywatelskim zamiast zwykłego liczenia, i sprawdzają ją we własnym głosowaniu.
teach-idea-heading = Metoda w skrócie
teach-idea = Każdy wyborca dostaje na konto równą część budżetu. W każdej rundzie wygrywa projekt, który od każdego zwolennika wymaga najmniej, a oni za niego płacą. Wyborcom, którzy dużo wygrali, kończą się pieniądze, więc przychodzi kolej na innych. Resztę dostają na końcu pomysły z największą liczbą głosów w stosunku do kosztu. Dokładnie tak liczone jest głosowanie klasy.
teach-before-heading = Dzień wcześniej (15 minut)
teach-before = Przejdź kroki w zakładce „Nauka”. Na komputerze, z którego poprowadzisz lekcję, przygotuj głosowanie w zakładce „W klasie”. Wydrukuj kartę pracy dla każdej pary. Po pierwszej wizycie strona działa bez internetu.
teach-plan-heading = Przebieg lekcji
teach-minutes = { $minutes } min
teach-part = { $part ->
       *[vote] Głosowanie
        [problem] Problem
        [method] Metoda
        [hand] Liczymy ręcznie
        [reveal] Nasz wynik
        [talk] Dyskusja
    }
teach-do = { $part ->
       *[vote] Pokaż pomysły i budżet. Uczniowie głosują telefonami, na papierze albo po kolei na jednym urządzeniu. Nie pokazuj wyniku.
        [problem] Pokaż czerwonych i niebieskich. Przesuń suwak podziału, a potem niech klasa przewidzi wynik przez podniesienie rąk. Zapytaj: czy to sprawiedliwe?
        [method] Omów konta, wskazywanie zwycięzców i brak pieniędzy. Niech klasa typuje każdego zwycięzcę, zanim go odkryjesz.
        [hand] Uczniowie w parach liczą głosowanie z karty pracy. Szybsze pary porównują wynik z metodą „Decyduje liczba głosów”.
        [reveal] Zamknij głosowanie i zacznij ogłaszać wynik. Najpierw widać metodę „Decyduje liczba głosów”: zapytaj, kto zostałby z niczym. Potem pojawiają się zwycięzcy Metody Równych Udziałów. Na koniec pokaż kod QR z paragonami.
        [talk] Który wynik wolicie? Czy to sprawiedliwe, że projekt z większą liczbą głosów może przegrać? Czy ktoś mógłby zyskać, głosując sprytnie?
    }
teach-traps-heading = Co często myślą uczniowie
teach-traps =
    „To prawdziwe pieniądze”. Konta to tylko sposób liczenia. Nikt niczego nie płaci ani nie zatrzymuje.
    „Im więcej zaznaczę, tym słabszy mój głos”. Płacisz tylko za zwycięzców, więc głos na przegranego nic nie kosztuje.
    „Zawsze wygrywa najwięcej głosów”. Tak jest w pierwszych rundach. Później zwolennikom może już nic nie zostać.
teach-more-heading = Na drugą lekcję
teach-more = Pozostałe kroki omawiają punkty, rankingi, resztę pieniędzy, wybór rady oraz gwarancję metody i jej granice. Kończą się w piaskownicy, z trzema wyzwaniami.
teach-slides = Aby przygotować slajdy lub stronę kursu, otwórz dowolne liczenie i naciśnij „Wyślij”.
