overspending-opening = Zwolennicy, którym brakuje, też mogą wygrać, ale liczą się mniej. { $of ->
        [seats] Brak zostaje darowany.
       *[money] Różnicę dokłada wtedy wspólna kasa.
    }
heading-surcharged = Z narzutem
pays-what-they-can = Zwolennicy ({ $supporters }) płacą razem { $paid }. Puste konta: { $short }.
pays-overspent = { $of ->
        [seats] Brakujące { $rest } zostaje darowane.
       *[money] Brakujące { $rest } dokłada wspólna kasa.
    }
status-overspent = { $rest } ponad
won-overspent = { $of ->
        [seats] Zwolennicy zapłacili wszystko poza { $rest }
       *[money] Płacili zwolennicy, a wspólna kasa dołożyła { $rest }
    }
purse-help = { $of ->
        [seats] Darowane
       *[money] Ze wspólnej kasy
    }
purse-help-short = { $of ->
        [seats] Darowane
       *[money] Kasa
    }
maths-surcharge = Jeśli każdy zwolennik daje najwyżej t za głos lub punkt, pokrywają część α kosztu. Cena to najmniejsze t ÷ α² spośród wszystkich t.
maths-surcharged = Tutaj to x = { $price }. Każdy płaci do t ÷ α = { $cap } za głos lub punkt.

exact-opening = Wszyscy płacący za zwycięzcę płacą dokładnie tyle samo. Kogo nie stać, nie płaci nic, a pozostali płacą więcej.
heading-even-split = Równy podział
status-no-even-split = brak równego podziału
wins-payers = Ma najwięcej zwolenników, których stać na równą część: { $payers }.
wins-even-price = Wymaga najmniej od każdego płacącego.
pays-exactly = Po { $price } płaci część zwolenników: { $payers } z { $supporters }.
pays-excused = Pozostali ({ $excused }) mają mniej i nie płacą nic.
dropped-uneven = Odpada: { $projects }. Zbyt niewielu zwolenników ma równą część.
won-exactly = Zwolennicy ({ $payers }) zapłacili po { $price }
terms-excused = Każdy płacący dał { $asked }. Na Twoim koncie było mniej, więc nic z niego nie pobrano.
payers-excused = Mieli mniej niż równą część.
lost-no-even-split = Po rundzie { $round } żadna grupa zwolenników nie mogła podzielić kosztu po równo
project-no-even-split = Razem mieli { $held }, a potrzeba było { $cost }. Zbyt niewielu miało jednak równą część.
maths-even-split = Dla każdej pozycji znajdź największe k, przy którym k zwolenników ma co najmniej koszt ÷ k. To jej cena.
maths-most-payers = Rundę wygrywa największe k.

phragmen-heading = Każde konto jest na początku puste
phragmen-opening = Wszystkie konta rosną w równym tempie. Zwolennicy, którzy pierwsi uzbierają dość, wydają wszystko. Trwa to, dopóki coś mieści się w limicie { $budget }.
won-topped-up = Zwolennicy ({ $payers }) oddali wszystko, co mieli
left-was-top-up = Doładowania ustalają tylko kolejność, więc niewykorzystanej części na nic nie odłożono.

no-skip-opening = W tej metodzie nie ma kont. Idziemy w dół listy według głosów i kończymy na pierwszej pozycji, która nie mieści się w limicie { $budget }.
wins-next = Poparcie: { $total }. Jest następny na liście i się mieści.
status-behind = nie doszło do niego
lost-behind = Liczenie skończyło się wcześniej, na pozycji { $project }, która się nie zmieściła
stopped-at = Liczenie kończy się na pozycji { $project }: potrzeba { $cost }, a zostało { $left }.

side-heading = Metody obok siebie
side-about = Zaznacz zasady do porównania. Pozostałe opcje zostają, ale żadna zasada nie ustępuje liczeniu według największej liczby głosów.
side-tally = ✓ oznacza zwycięzcę. Sporne pozycje: { $differing }, zgodne: { $alike }.{ $never ->
        [0] {""}
       *[other] {" "}Pominięto te, których nie wybiera żadna zasada ({ $never }).
    }
side-stages = Zobacz dwie z nich krok w krok
side-stage = { $place ->
        [1] Pierwsza metoda
       *[other] Druga metoda
    }

advice-unspent = To liczenie zostawia { $left } z { $budget }. Metoda „{ $rule }” zostawiłaby { $less }.
advice-left-out = Bez żadnego ze wskazanych projektów zostaje w metodzie „{ $counted }” { $nothing } z { $voters } wyborców. W metodzie „{ $rule }” byłoby to { $other }.
advice-take = Policz metodą „{ $rule }”
advice-taken = Teraz liczy zasada „{ $rule }”, która obiecuje co innego. Co dokładnie, mówi część o sprawiedliwości poniżej.
advice-undo = Wróć do poprzedniej zasady

closeness-heading = Jak niewiele brakowało?
closeness-about = Czy brak kilku wyborców coś by zmienił? Liczymy wiele razy od nowa, pomijając losowo 1% i 5% kart.
closeness-ask = Sprawdź, ile brakowało
closeness-again = Wylosuj inne karty
closeness-working = Liczymy od nowa, bez części kart…
closeness-found = { $changing ->
        [0] Wynik jest pewny: każde liczenie wybiera to samo.
       *[other] Pozycje, dla których któreś liczenie wypada inaczej: { $changing }.
    }
closeness-how = Każda liczba to odsetek z { $recounts } liczeń, w których pozycja zostaje wybrana.
closeness-all = Ze wszystkimi kartami
closeness-without = Bez { $part } (−{ $ballots })
closeness-without-one = Bez 1 karty
closeness-steady = Bez zmian w każdym liczeniu ({ $count })
closeness-seed = Losowanie nr { $seed }. To samo losowanie zawsze pomija te same karty, co najmniej jedną.
closeness-one-voter = Przy jednym wyborcy nie można pominąć żadnej karty.
advice-own-rule = { $rule }, z udziałem podnoszonym, aż nic więcej się nie zmieści
