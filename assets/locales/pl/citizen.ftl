# Model-made translation. Corrections are welcome: see docs/languages.md.

## Filling in a ballot

ballot-search = Szukaj po nazwie lub numerze
ballot-none-found = Nie ma nic o takiej nazwie.
ballot-more = Ukryte pozycje: { $count }. Znajdziesz je, używając wyszukiwania.
ballot-points = Punkty: { $project }
ballot-how = { $kind ->
       *[approval] Zaznacz to samo, co na swojej karcie.
        [score] Wpisz punkty ze swojej karty.
        [ranked] Zaznaczaj po kolei, zaczynając od faworyta.
    }
ballot-clear = Od nowa

## My receipt

my-vote-heading = { $of ->
        [seats] Co dał mój głos?
       *[money] Na co poszły moje pieniądze?
    }
my-vote-private = Karty są anonimowe, więc tylko Ty wiesz, która jest Twoja. To, co tu wpiszesz, nie jest wysyłane ani zapisywane i znika po odświeżeniu strony.
my-vote-linked = To paragon dla wyborów zapisanych w otwartym linku.
my-vote-waiting = Twój paragon pojawi się tutaj, gdy zaczniesz wypełniać kartę.
my-vote-by-id = Albo wyszukaj wyborcę
my-vote-id = Identyfikator lub numer wyborcy
my-vote-whose = Ten paragon należy do: { $id }
my-vote-find = Znajdź
my-vote-see = Mój paragon
my-vote-chosen = Wybrano: { $count }
my-vote-watch = Śledź moje konto
my-vote-image = Zapisz jako obraz
my-vote-share = Kopiuj link
my-vote-shared = Link skopiowany. Każdy, kto go otworzy, zobaczy tę kartę.
print = Drukuj
receipt-title = Twój paragon
receipt-hypothetical = To symulacja: nikt nie oddał dokładnie takiej karty. Tyle zapłaciłby taki wyborca po cenach z prawdziwego liczenia.
receipt-blank = Ta karta jest pusta, więc za nic nie zapłacono.
receipt-won = { $chosen ->
        [one] { $won ->
            [0] Twój jedyny wybór przegrał.
           *[other] Twój jedyny wybór wygrał.
        }
       *[many] { $won ->
            [0] Żaden z Twoich { $chosen } wyborów nie wygrał.
            [one] Wygrał { $won } z Twoich { $chosen } wyborów.
            [few] Wygrały { $won } z Twoich { $chosen } wyborów.
           *[many] Wygrało { $won } z Twoich { $chosen } wyborów.
        }
    }
receipt-share = { $of ->
        [seats] Twoja siła głosu
       *[money] Twój udział
    }
receipt-credited = Gdy nikt nie mógł zapłacić, każde konto doładowano o tyle samo.
receipt-left = Reszta
receipt-share-heading = Dlaczego { $of ->
        [seats] siła głosu to { $share }?
       *[money] { $share }?
    }
receipt-left-heading = Co się stało z resztą?
receipt-leftover-heading = { $of ->
        [seats] Twoi zwycięzcy na wolnych miejscach
       *[money] Twoje projekty opłacone z reszty pieniędzy
    }
receipt-lost-heading = Twoje wybory, które przegrały
receipt-lost = { $why }. Potrzeba było { $cost }.
receipt-alike = Dokładnie taką kartę { $voters ->
        [one] oddał 1 wyborca.
       *[many] oddało { $voters } wyborców.
    }
terms-in-round = Runda { $round }. { $terms }
terms-free = Bez kosztów.
terms-purse = { $of ->
        [seats] Miejsce przyznano bez użycia czyjejkolwiek siły głosu.
       *[money] Zapłaciła wspólna kasa.
    }
terms-others = { $others ->
        [0] Płacisz tylko Ty.
        [one] Z Tobą płaci 1 inny wyborca.
       *[many] Z Tobą płaci { $others } innych wyborców.
    }
terms-empty = Twoje konto jest już puste. { $others ->
        [0] Nikt inny też nie płaci.
        [one] Płaci 1 inny wyborca.
       *[many] Płaci { $others } innych wyborców.
    }
terms-ran-out = Przypada na Ciebie { $asked }, ale tyle już nie masz, więc płacisz mniej. { terms-others }
terms-ranked-higher = Jest wysoko w Twoim rankingu, więc płacisz w pierwszej kolejności, wszystkim, co masz. { terms-others }
terms-ranked-lower = Całość płacą ci, którzy dali mu wyższą pozycję niż Ty.
terms-offered = Płacisz { $part } swojej oferty. { terms-others }
terms-topped-up = Zwolennicy płacą wszystko, co mają. { terms-others }
terms-filled = Dodano go, aby { $of ->
        [seats] obsadzić wolne miejsca.
       *[money] wykorzystać resztę pieniędzy.
    }
left-why = { $of ->
        [seats] Twoja siła głosu może trafić tylko do wybranych przez Ciebie kandydatów.
       *[money] Twój udział może pójść tylko na wybrane przez Ciebie projekty.
    }
left-was-limit = Zwiększony udział to tylko limit, więc niewykorzystanej części nigdy na nic nie odłożono.
left-went-back = { $of ->
        [seats] Przez niewykorzystaną siłę głosu zostały wolne miejsca.
       *[money] To, czego wyborcy nie wydali, zostało we wspólnej kasie.
    }
left-filled = { $of ->
        [seats] Przyznano { $amount } { $winners ->
            [one] jeszcze 1 zwycięzcy.
           *[many] kolejnym { $winners } zwycięzcom.
        }
       *[money] Wspólna kasa dała { $amount } na { $winners ->
            [one] 1 kolejny projekt.
            [few] { $winners } kolejne projekty.
           *[many] { $winners } kolejnych projektów.
        }
    }
left-unspent = Ostatecznie { $of ->
        [seats] bez obsady pozostawiono { $amount }.
       *[money] z budżetu nie wydano { $amount }.
    }
left-none-unspent = Ostatecznie { $of ->
        [seats] obsadzono wszystkie miejsca.
       *[money] wydano cały budżet.
    }
other-rule-same = Dla Twoich wyborów nic by to nie zmieniło.
other-rule-count = { $theirs ->
        [0] Żaden z Twoich wyborów by nie wygrał.
        [one] Wygrałby { $theirs } z Twoich wyborów, a tutaj { $ours }.
        [few] Wygrałyby { $theirs } z Twoich wyborów, a tutaj { $ours }.
       *[many] Wygrałoby { $theirs } z Twoich wyborów, a tutaj { $ours }.
    }
other-rule-gained = Twój zysk w takim wypadku: { $projects }.
other-rule-lost = Twoja strata w takim wypadku: { $projects }.
mine-label = Moje konto
mine-has = Masz { $left }.
mine-pays = { $done ->
        [yes] Zapłacono { $paid }, zostaje Ci { $left }.
       *[no] Płacisz { $paid } ze swoich { $left }.
    }
mine-free = To Twój wybór, ale nic nie płacisz. Masz { $left }.
mine-not-chosen = To nie Twój wybór, więc nadal masz { $left }.

## A project's page

project-all = Wszystkie wyniki
project-watch = Zobacz na planszy
project-working = Śledzimy pieniądze…
project-won = { $of ->
        [seats] Zdobywa miejsce
       *[money] Wygrywa
    } w rundzie { $round } z { $rounds }.
project-payers = Kto zapłacił?
project-cost = { $of ->
        [seats] Koszt miejsca
       *[money] Koszt
    }
payers-each = { $voters ->
        [one] 1 wyborca zapłacił { $price }
       *[many] { $voters } wyborców zapłaciło po { $price }
    }
payers-range = { $voters } wyborców zapłaciło od { $least } do { $most }
payers-ran-out = Tylko tyle im zostało.
payers-nothing = { $voters ->
        [one] 1 zwolennik nic nie zapłacił
       *[many] { $voters } zwolenników nic nie zapłaciło
    }
payers-nothing-why = Nic im już nie zostało{ $ranked ->
        [yes] {" "}albo dali mu zbyt niską pozycję, by płacić.
       *[no] .
    }
project-lost-because = Przegrywa. { $why }.
project-never = Przegrywa, bo ma za mało zwolenników{ $of ->
        [seats] .
       *[money] {" "}jak na swój koszt.
    } { $voters ->
        [one] Jedyny zwolennik miał
       *[many] { $voters } zwolenników miało razem
    } { $held }, a potrzeba było { $cost }.
project-fell = Przegrywa, bo jego zwolennicy { $of ->
        [seats] zużyli siłę głosu na innych swoich kandydatów.
       *[money] wydali pieniądze na inne wybrane przez siebie projekty.
    } Na początku { $voters ->
        [one] jedyny zwolennik miał
       *[many] { $voters } zwolenników miało
    } { $held }. Po rundzie { $round } zostało tylko { $left }, a potrzeba było { $cost }.
project-no-room = Przegrywa, bo rywale mieli pierwszeństwo. { $of ->
        [seats] Po rundzie { $round } nie było już miejsc.
       *[money] Po rundzie { $round } w budżecie zostało tylko { $left }, a potrzeba było { $cost }.
    }
project-no-leftover = { $of ->
        [seats] Gdy przyszła jego kolej, nie było już wolnych miejsc.
       *[money] Gdy przyszła jego kolej, nie mieścił się w reszcie pieniędzy.
    }
project-no-fill = Według tych zasad mogli za niego zapłacić tylko jego zwolennicy.
project-elsewhere = { $source }: { $wins ->
        [yes] wygrywa.
       *[no] przegrywa.
    }
trail-heading = Na co { $of ->
        [seats] poszła siła głosu
       *[money] poszły pieniądze
    } zwolenników
trail-start = Na początku mieli
trail-shares = { $voters } × { $share }
trail-round = Wygrywa rundę { $round }
trail-left = Zostało po rundzie { $round }
trail-rounded = Kwoty są zaokrąglone, więc suma może się nieco różnić.
trail-later = Za co zapłacili później
trail-end = Zostało na końcu
race-own = { $of ->
        [seats] Ten kandydat
       *[money] Ten projekt
    }
race-winner = Zwycięzca rundy
race-title = { $measure ->
       *[votes] Waga głosów
        [price] Cena
        [rank] Jak daleko trzeba było sięgnąć w rankingach
        [offer] Oferta zwolenników
        [payers] Ile osób mogło podzielić koszt
    }, runda po rundzie
race-about = { $measure ->
       *[votes] Zwolennik, któremu brakuje pieniędzy, liczy się jako niepełny głos. Każdą rundę wygrywa największa waga głosów.
        [price] Gdy części zwolenników brakuje pieniędzy, inni muszą płacić więcej. Każdą rundę wygrywa najniższa cena.
        [rank] Każdą rundę wygrywa projekt, któremu wystarcza najmniej pozycji rankingu, a przy równej liczbie – ten z najniższą ceną.
        [offer] Zwolennicy oferują część tego, co im zostało. Każdą rundę wygrywa najlepsza oferta.
        [payers] Liczą się tylko zwolennicy, których stać na równą część. Każdą rundę wygrywa największa liczba płacących.
    }
rescue-heading = Co dałoby mu wygraną?
rescue-working = Liczymy całe głosowanie ponownie, ze zmianami…
rescue-cost = Wygrywa przy koszcie { $wins } zamiast { $cost }. Przy koszcie { $loses } przegrywa.
rescue-no-cost = Przegrywa przy każdym niższym koszcie, jaki sprawdziliśmy.
rescue-voters = Wygrywa, gdy dojdzie { $wins ->
        [one] 1 wyborca, który poprze
       *[many] { $wins } wyborców, którzy poprą
    } { $alone ->
       *[yes] tylko jego
        [no] ten wybór
    }{ $kind ->
        [score] , z oceną { $points } pkt
       *[approval] {""}
    }.{ $loses ->
        [0] {""}
       *[other] {" "}Gdy dojdzie { $loses }, przegrywa.
    }
rescue-companions = Aby karta była ważna, popierają też: { $projects }{ $kind ->
       *[approval] {""}
        [score] , z najniższą przyznaną oceną
        [ranked] , na dalszych miejscach
    }.
rescue-beyond-voters = Dodatkowi wyborcy nie daliby mu wygranej.
rescue-no-voters = Nie znaleźliśmy liczby dodatkowych wyborców, przy której wygrywa.
rescue-about = Każda liczba pochodzi z prawdziwego przeliczenia według tych samych zasad. Nie sprawdziliśmy wszystkich wartości, a większa zmiana nie zawsze pomaga.
rescue-try = Wypróbuj

## What if

what-if-heading = A gdyby?
what-if-about = Wypróbuj zmianę na kopii głosowania. Prawdziwy wynik się nie zmieni.
what-if-rules = Zasady
what-if-same-rules = Prawdziwe zasady
what-if-project = Zmień { $of ->
        [seats] kandydata
       *[money] projekt
    }
what-if-choose = Wybierz…
what-if-voters = Dodatkowi wyborcy tylko dla niego
what-if-voters-among = Dodatkowi wyborcy dla niego, a dla ważności karty też dla: { $projects }
what-if-withdraw = Wycofany
what-if-forget = Cofnij tę zmianę
what-if-reset = Cofnij wszystko
what-if-waiting = Zmień coś i zobacz, kto zyska, a kto straci wygraną.
what-if-real = Prawdziwy wynik
what-if-changed = Po zmianie
what-if-came = Wygrałyby, choć w rzeczywistości przegrały
what-if-went = Przegrałyby, choć w rzeczywistości wygrały
what-if-yours = Tu jest Twoja zmiana.
what-if-same = Zwycięzcy byliby ci sami.
what-if-open = Otwórz jako nowe głosowanie
what-if-title = A gdyby: { $title }

## Who is served, in the comparison

fair-about = „Sprawiedliwie” może znaczyć wiele rzeczy. Oto kilka z nich, zmierzonych w tym głosowaniu.
fair-working = Mierzymy…
fair-alone = W tym liczeniu decyduje liczba głosów. Wybierz równe udziały w Zasadach, aby porównać obie metody.
fair-official-same = Oficjalni zwycięzcy są ci sami co w metodzie „{ $rule }”.
fair-better = Lepiej wypada metoda „{ $rule }”
fair-level = Bez różnicy
fair-nothing = { $ours } wyborców nie dostaje nic z tego, co wybrało. Gdy decyduje liczba głosów – { $greedy }.
fair-winners = Średnia liczba wygranych na wyborcę to { $ours }. Gdy decyduje liczba głosów – { $greedy }.
fair-money = Wygrane jednego wyborcy kosztują razem średnio { $ours }. Gdy decyduje liczba głosów – { $greedy }.
fair-by-voter = Co dostaje wyborca
fair-by-project = Co wygrywa
fair-by-group = Kto korzysta
fair-nothing-title = Wyborcy, którzy nie dostają nic z tego, co wybrali
fair-nothing-about = Im krótszy słupek, tym lepiej.
fair-money-title = Ile razem kosztują wygrane wyborcy
fair-money-about = Dla każdej metody ustawiamy wyborców według tej sumy i dzielimy na pięć równych grup.
fair-part = { $part ->
        [1] 20% dostających najmniej
        [2] Drugie 20%
        [3] Środkowe 20%
        [4] Czwarte 20%
       *[5] 20% dostających najwięcej
    }
fair-dots-title = { $kind ->
       *[approval] Głosy
        [score] Punkty
        [ranked] Punkty z rankingu
    } a koszt
fair-dots-about = Każdy znak to projekt. Popularne są u góry, a drogie po prawej.
class-wins = { $both ->
        [yes] Wygrywa w obu
       *[no] Wygrywa
    }
class-loses = { $both ->
        [yes] Przegrywa w obu
       *[no] Przegrywa
    }
class-only = Wygrywa tylko w metodzie „{ $rule }”
fair-topic = { $topic ->
       *[category] Kategoria
        [district] Dzielnica
    }
fair-topic-title = { $topic }: poparcie i { $of ->
        [seats] miejsca
       *[money] wydatki
    }
fair-topic-about = Każdy słupek to część całości. Im bliżej słupkowi metody do poparcia wyborców, tym bardziej proporcjonalny jest wynik.
fair-support = Poparcie wyborców
fair-unnamed = Nie podano
fair-map-title = Projekty na mapie
fair-map-about = Północ jest u góry.{ $missing ->
        [0] {""}
        [one] {" "}1 projekt nie ma w pliku poprawnej lokalizacji.
        [few] {" "}{ $missing } projekty nie mają w pliku poprawnej lokalizacji.
       *[many] {" "}{ $missing } projektów nie ma w pliku poprawnej lokalizacji.
    }
fair-map-place = Szerokość i długość geogr.
fair-map-scale = { $distance } km
fair-attribute = { $attribute ->
       *[age] Wiek
        [sex] Płeć
        [neighborhood] Osiedle
        [district] Dzielnica
    }
fair-women = Kobiety
fair-men = Mężczyźni
fair-group-nothing = { $attribute }: wyborcy bez wygranej
fair-group-winners = { $attribute }: wygrane na wyborcę
fair-hidden = { $groups ->
        [one] 1 grupa liczy mniej niż { $least } wyborców, więc jej nie pokazujemy.
        [few] { $groups } grupy liczą mniej niż { $least } wyborców, więc ich nie pokazujemy.
       *[many] { $groups } grup liczy mniej niż { $least } wyborców, więc ich nie pokazujemy.
    }
figure-table = Pokaż w tabeli
figure-save = Zapisz jako SVG

## The report

record-heading = Raport z liczenia głosów
record-date = Raport sporządzono { $date } r.
record-print = Drukuj lub zapisz PDF
record-result = Wynik
record-rules = Zasady
record-equal-shares = W Metodzie Równych Udziałów każdy wyborca dostaje na konto równą część { $of ->
        [seats] miejsc
       *[money] budżetu
    }. W każdej rundzie jednego zwycięzcę opłaca się z kont tych, którzy go wybrali. { $kind ->
       *[approval] Płacą po równo, a kto ma za mało, płaci tyle, ile ma.
        [score] Płacą proporcjonalnie do przyznanych punktów, a kto ma za mało, płaci tyle, ile ma.
        [ranked] Najpierw liczy się pierwszy wybór, potem drugi i tak dalej. Jako pierwsi płacą ci, którzy dali mu najwyższą pozycję.
    } Rundy kończą się, gdy nic więcej nie da się opłacić.
record-option = { $option }: { $about }
record-minimum = Nie można wygrać z poparciem mniejszym niż { $votes }.
record-ties = Remis wygrywa: { $steps }.
record-rounds = Rundy
record-id = Id
record-so-far = Narastająco
record-ties-heading = Remisy
record-no-ties = W żadnej rundzie nie było remisu.
record-check = Sprawdzenie
record-input = Dane wejściowe i jak powtórzyć liczenie
record-file = Plik
record-digest = SHA-256
record-command = Polecenie
record-exported = Żaden pojedynczy plik nie zawiera tego głosowania w obecnej postaci, więc danymi wejściowymi jest plik zapisywany przez tę stronę. Przechowuj go razem z raportem.
record-save-input = Zapisz plik wejściowy
record-version = Policzono w Common Purse { $version }, na dokładnych ułamkach. Kwoty zaokrąglono tylko do wyświetlenia.

## A city's own site

results-tabs = O wyniku
results-ask = Naciśnij nazwę, aby poznać powód wygranej lub przegranej.
fair-missing = { $chart ->
       *[category] Plik nie dzieli projektów na kategorie.
        [area] Plik nie dzieli projektów według okolicy.
        [map] W pliku nie ma współrzędnych do mapy.
        [age] Plik nie podaje wieku wyborców.
        [sex] Plik nie podaje płci wyborców.
        [home] Plik nie podaje, gdzie mieszkają wyborcy.
    }
fair-all-hidden = { $attribute }: każda grupa liczy mniej niż { $least } osób, więc żadnej nie pokazujemy.
receipt-raised = { $would ->
        [yes] Twoja równa część wynosiłaby { $base }, a wydać można by do { $share }.
       *[no] Twoja równa część wynosiła { $base }, a wydać można było do { $share }.
    }
receipt-partial = Te kwoty dotyczą tylko wpisanych tu wyborów.
