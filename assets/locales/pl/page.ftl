# Model-made translation. Corrections are welcome: see docs/languages.md.

## Every screen

app-name = Common Purse
page-title = { $screen } · Common Purse
screens = Otwarte głosowanie
screen = { $screen ->
        [election] Głosowanie
       *[count] Liczenie
        [results] Wyniki
        [examples] Przykłady
        [import] Wczytaj głosy
        [mine] Moje głosowania
        [my-vote] Mój głos
        [project] Projekt
        [district] Moja dzielnica
        [compare] Porównanie
        [fairness] Porównanie
        [what-if] A gdyby
        [report] Raport
        [cities] Miasta
        [all-votes] Wszystkie głosowania
        [website] Własna strona
        [learn] Nauka
        [class] W klasie
        [vote] Twoja karta
        [home] Start
        [run] Przeprowadź głosowanie
        [lesson-plan] Plan lekcji
        [sandbox] Piaskownica
        [worksheet] Karta pracy
        [side-by-side] Porównanie
    }
menu = Menu
skip = Przejdź do treści
language = Język
theme = Motyw
theme-name = { $theme ->
       *[system] Systemowy
        [light] Jasny
        [dark] Ciemny
    }
foot-private = Liczenie odbywa się na Twoim urządzeniu i nic, co wpiszesz, go nie opuszcza, chyba że to wyślesz.
foot-translated = To tłumaczenie wykonał model językowy.
part-loading = Wczytywanie…
part-failed = Nie udało się pobrać tej części aplikacji. Sprawdź połączenie. Jeśli stronę właśnie zaktualizowano, odśwież ją.
try-again = Ponów
open-file = Otwórz plik
address-bare = Ten adres nie wskazuje głosowania, więc pokazuje „{ $title }”.
for-auditors = Dla kontrolerów
more = Więcej
type-election = Wpisz głosowanie
untitled = Twoje głosowanie
rules-button = Zasady
rules-button-detail = : { $rules }
watch-count = Zobacz liczenie
new-election = Nowe głosowanie
dismiss = Zamknij
cancel = Anuluj
change-came = Nowe wygrane: { $winners }
change-went = Utracone wygrane: { $winners }
change-none = Zwycięzcy się nie zmienili.
change-all = Wymień wszystkie

## Waiting

progress-opening = Czytanie pliku…
progress-counting = Liczenie…
progress-checking = Sprawdzanie…
progress-charting = Liczenie dla innych udziałów…
progress-shares = Wypróbowano { $tried ->
        [one] 1 wartość
       *[many] { $tried } wartości
    } udziału, do { $share } na wyborcę.
progress-coarser = Zwiększaj udział co { $step }. Tak jest szybciej, ale zwycięzcy mogą się zmienić.
count-stopped = Liczenie przerwano.
query-cancelled = Przerwano.
count-again = Policz ponownie
nothing-to-count = Nie ma jeszcze czego liczyć. { $cause }
go-to-editor = Uzupełnij głosowanie
go-to-examples = Zobacz przykład

## Refusals and notices

refused-file = Nie otwarto pliku „{ $name }”.
refused-kept = Otwarte wcześniej głosowanie się nie zmieniło.
file-gone = Nie udało się odczytać pliku. Mógł zostać przeniesiony lub zmieniony.
fetch-failed = Nie udało się nic pobrać z adresu { $address }. Może nie masz internetu albo tamta strona nie udostępnia plików innym stronom. Zapisz plik u siebie i otwórz go tutaj.
fetch-refused = Strona nie zwróciła pliku spod adresu { $address }. Jej odpowiedź: { $status }.
worker-failed = Nie udało się dokończyć liczenia. Mogło zabraknąć pamięci.
answer-decimal = { $mark ->
       *[point] Ułamki po kropce: 1.5
        [comma] Ułamki po przecinku: 1,5
    }
answer-encoding = Kodowanie tekstu
answer-send = Otwórz w ten sposób
notices = { $count ->
        [one] 1 uwaga
        [few] { $count } uwagi
       *[many] { $count } uwag
    } do tego głosowania
notices-short = { $count ->
        [one] 1 uwaga
        [few] { $count } uwagi
       *[many] { $count } uwag
    }
notice-apply = Zastosuj minimum: { $votes }
notice-apply-clauses = Zastosuj zasady z pliku

## The examples

examples-heading = Przykłady
examples-about = Każdy jest tak mały, że łatwo go prześledzić, i pokazuje jedną rzecz.
example-name = { $example ->
       *[example-1] Przykład 1
        [red-and-blue] Czerwoni i niebiescy
        [one-big-or-many-small] Duży czy wiele małych
        [points] Entuzjasta bez grosza
        [ranked] Drugi wybór się liczy
        [committee] Trzy miejsca
        [a-little-short] Trochę brakuje
    }
example-title = { $example ->
       *[example-1] Przykład 1: 20 głosów wygrywa z 46
        [red-and-blue] 51 czerwonych, 49 niebieskich
        [one-big-or-many-small] Jeden duży czy wiele małych
        [points] Punkty: entuzjasta bez grosza
        [ranked] Rankingi: drugi wybór się liczy
        [committee] Trzyosobowa rada
        [a-little-short] Trochę brakuje
    }
example-about = { $example ->
       *[example-1] 100 wyborców dzieli 1000 zł między dziewięć projektów. Gdyby decydowała liczba głosów, jedna grupa dostałaby pięć projektów, a inna żadnego.
        [red-and-blue] Gdy decyduje liczba głosów, 51 czerwonych wyborców dostaje wszystkie 10 projektów. Równe udziały dają 5 czerwonym i 5 niebieskim. Bez zwiększania udziału niebiescy dostają tylko 4.
        [one-big-or-many-small] Wszyscy chcą basenu, ale pochłania on cały budżet. Czy jeden duży projekt jest wart więcej niż sześć małych? Zdecyduj w zasadach.
        [points] Wyborcy dają każdemu projektowi do 5 punktów i płacą więcej tam, gdzie dali więcej. Jednemu w trakcie płacenia kończą się pieniądze, a inni to wyrównują.
        [ranked] Klasa układa ranking pięciu wycieczek. Gdy pierwszy wybór na nic już nie wystarcza, dochodzi drugi.
        [committee] Czterech wyborców popiera A, B i C, a dwóch popiera D. Jedna trzecia wyborców zdobywa jedną trzecią miejsc.
        [a-little-short] Ośmioro z dziesięciorga wyborców chce basenu, ale ich udziały nie całkiem wystarczają. Równe udziały zostawiają większość budżetu. Inne metody nie.
    }
example-welcome = { $example ->
       *[example-1] Metoda Równych Udziałów daje każdemu wyborcy równą część budżetu obywatelskiego. Naciśnij Odtwórz i zobacz, jak ją wydaje.
        [red-and-blue] 51 wyborców chce czerwonych projektów, a 49 niebieskich. Czy czerwoni powinni dostać wszystko?
        [one-big-or-many-small] Wszyscy chcą basenu, ale kosztuje on tyle, co sześć małych projektów razem.
        [points] Wyborcy dają każdemu projektowi do 5 punktów. Obserwuj entuzjastę po lewej.
        [ranked] Dwunastu uczniów układa ranking wycieczek. Zobacz, jak do pierwszego wyboru dochodzi drugi.
        [committee] Czterech wyborców popiera A, B i C, a dwóch D. Czy ta czwórka ma wziąć wszystkie trzy miejsca?
        [a-little-short] Ośmioro z dziesięciorga wyborców chce basenu, a ich udziały prawie wystarczają. Czy powinni go dostać?
    }
example-hint = Naciśnij { $of ->
        [seats] kandydata
       *[money] projekt
    }, by zobaczyć, kto za niego płaci, albo kolumnę, by śledzić konta tych wyborców.
example-credit = Na podstawie przykładu 1 z hasła „Method of equal shares” w Wikipedii. Karty są rekonstrukcją, a zwolenników B, F oraz I dobraliśmy sami.
variation = { $variation ->
       *[greedy] Gdy decyduje liczba głosów
        [bare] Bez zwiększania udziału
        [points] Gdy każdy projekt liczy się tak samo
        [phragmen] Z doładowaniem kont
        [spent-score] Według najlepszej oferty
        [bounded-overspending] Z ograniczonym przekroczeniem
        [exact-shares] Gdy wszyscy płacą tyle samo
        [phragmen-alone] Od pustych kont (Phragmén)
        [greedy-no-skip] Według głosów, bez pomijania
    }
examples-city = Prawdziwe miasto
examples-city-about = Wiele miast publikuje karty z budżetu obywatelskiego jako pliki .pb. Zapisz taki plik i otwórz go tutaj. Zostanie na Twoim urządzeniu.
examples-city-choose = Wybierz plik .pb
examples-city-source = Poszukaj w Pabulib
examples-own = Własne głosowanie
examples-own-about = Wczytaj je z arkusza lub formularza internetowego. Albo wpisz budżet, kilka projektów i karty.

## The stage

back = Wstecz
play = Odtwórz
pause = Pauza
next = Dalej
speed = Tempo
timeline = Oś czasu
stop-start = Start
stop-result = Wynik
keys-hint = Klawisze ← i → zmieniają krok, a spacja odtwarza.
beats-label = Części tej rundy
beat-compare = Porównaj
beat-supporters = Poproś
beat-pay = Zapłać
show-maths = Pokaż obliczenia
show-table = Pokaż konta w tabeli
go-to-results = Zobacz pełne wyniki
meter = { $of ->
        [seats] Zajęte: { $spent } / { $budget }
       *[money] Wydano { $spent } z { $budget }
    }
rows-label = { $of ->
        [seats] Kandydaci
       *[money] Projekty
    }. Włącz pozycję, aby ją śledzić.
rows-partial = {" "}· część z { $count }
twins = +{ $count } { $count ->
        [one] podobny
        [few] podobne
       *[many] podobnych
    }
columns-label = Śledź konto wyborcy
key-accounts = { $of ->
        [seats] Siła głosu wyborców
       *[money] Konta wyborców
    }
key-purse = { $of ->
        [seats] Miejsca
       *[money] Wspólna kasa
    }
key-left = { $of ->
        [seats] Jeszcze nieużyta
       *[money] Zostało pieniędzy
    }
key-may-spend = { $of ->
        [seats] Można jeszcze użyć
       *[money] Można jeszcze wydać
    }
key-limit = { $of ->
        [seats] Wolny limit, nie miejsce
       *[money] Wolny limit, nie pieniądze
    }
key-pooled = { $of ->
        [seats] Niewykorzystane, potem połączone
       *[money] Niewykorzystane, wydane z kasy
    }
key-paid = { $of ->
        [seats] Użyta na zwycięzcę
       *[money] Wydane na projekt
    }
key-numbers = Numer oznacza rundę wygranej.
key-hint = Wskaż kolumnę, aby ją śledzić.
follow-project = Śledź { $of ->
        [seats] kandydata
       *[money] projekt
    }
follow-none = Brak
follow-stop = Nie śledź
set-aside-hidden = Policzono też metodą „{ $rule }”, ale po porównaniu ten wynik odrzucono.
set-aside-watch = Zobacz to liczenie
set-aside-shown = To liczenie odrzucono po porównaniu. Nie jest ono wynikiem.
set-aside-leave = Zobacz przyjęte liczenie
accounts-caption = Konta { $rounds ->
        [0] na początku
       *[other] po rundzie { $rounds }
    }
accounts-voters = Wyborcy
accounts-ballot = Karta
accounts-each = Każdy ma
accounts-average = Każdy ma średnio
accounts-are-columns = Każdy wiersz to jedna kolumna na obrazku, od lewej do prawej.
accounts-exact = Dokładnie

## The results

wins = wygrywa
wins-leftover = z reszty
over-budget = ponad budżet
wins-otherwise = sfinansowany inaczej
loses = przegrywa
official-same = To dokładnie ci sami zwycięzcy co w oficjalnym wyniku.
winners-heading = Zwycięzcy
winners-how = { $of ->
        [seats] Ile kosztowało miejsce
       *[money] Jak zapłacono
    }
winners-filled = { $filled ->
        [one] Zwycięzcę z numerem bez wypełnienia
       *[many] { $filled } zwycięzców z numerami bez wypełnienia
    } dodano, aby { $of ->
        [seats] obsadzić miejsca, na które nie starczyło siły głosu.
       *[money] wykorzystać pieniądze niewydane z udziałów wyborców.
    }
won-accounts = Zwolennicy zapłacili { $even ->
        [yes] {""}
       *[no] najwyżej{" "}
    }po { $price }{ $kind ->
        [score] {" "}za punkt
       *[approval] {""}
    }
won-ranked = { $voters ->
        [one] Zapłacił 1 wyborca, dla którego
       *[many] Zapłaciło { $voters } wyborców, dla których
    } to { $position ->
        [1] pierwszy wybór
       *[other] co najmniej { $position }. wybór
    }
won-free = Nic nie kosztuje
won-with = Źródło wygranej: { $how }
losers-heading = { $of ->
        [seats] Niewybrani
       *[money] Bez finansowania
    }
losers-why = Dlaczego
show-all = Pokaż wszystkie ({ $count })
lost-barred = Wykluczony: { $why }
lost-no-votes = Nie ma żadnego głosu
lost-short = { $round ->
        [0] { $of ->
            [seats] Siła głosu zwolenników
           *[money] Udziały zwolenników
        } to tylko { $held }
       *[other] Po rundzie { $round } zwolennikom zostało tylko { $held }
    }
lost-no-room = Po rundzie { $round } { $of ->
        [seats] nie było już miejsc
       *[money] nie mieścił się już w budżecie
    }
lost-unaffordable = Zwolennicy mieli za mało
lost-outranked = { $of ->
        [seats] Inni byli lepsi i zajęli miejsca
       *[money] Inne były lepsze i wyczerpały budżet
    }
outcomes-heading = Co dostają wyborcy
outcomes-more = Więcej porównań
outcomes-spent = Wydano
outcomes-average = Wygrane na wyborcę
outcomes-nothing = Wyborcy bez wygranej
chart-voters = Liczba wyborców według liczby wygranych
chart-voters-axis = Zwycięzcy poparci przez wyborcę
raising-heading = { $of ->
        [seats] Jaką siłę głosu dostaje wyborca?
       *[money] Ile może wydać wyborca?
    }
raising-base = Równy podział daje każdemu wyborcy { $share }. { $of ->
        [seats] Wyborcy obsadzają wtedy { $spent }, a mają obsadzić { $budget }.
       *[money] Wyborcy wydają wtedy { $spent } z budżetu { $budget }.
    }
raising-raised = { $all ->
        [yes] Te zasady i tak zwiększają udział
       *[no] Dlatego udział zwiększono
    } do { $share }, krokami po { $step }.
raising-kept = Udziału nie zwiększono.
raising-off = Te zasady nigdy nie zwiększają udziału.
chart-ask = Wykres: { $of ->
        [seats] miejsca
       *[money] wydatki
    } a udział
chart-spending = { $of ->
        [seats] Ile miejsc obsadzają
       *[money] Ile wydają
    } wyborcy przy każdym udziale
chart-spending-axis = { $of ->
        [seats] Siła głosu
       *[money] Udział
    } każdego wyborcy
chart-over = { $of ->
        [seats] Więcej niż { $budget }
       *[money] Ponad budżet { $budget }
    }
chart-used = Przyjęto: { $share }
chart-falls = Większy udział może dać mniejsze wydatki, bo wcześniej wygrywa kto inny. Między { $low } a { $high } wydatki maleją: najpierw { $more }, potem { $less }. { $count ->
        [one] Ten spadek oznaczono trójkątem.
        [few] Trójkątami oznaczono { $count } spadki.
       *[many] Trójkątami oznaczono { $count } spadków.
    }
chart-sampled = Dla oszczędności czasu wykres obejmuje { $count ->
        [one] { $count } wartość
       *[many] { $count } wartości
    } udziału w równych odstępach. Może pomijać zmiany między nimi.
guarantee-heading = Czy wynik jest sprawiedliwy dla każdej grupy?
audit-about = Poniższy test, zwany EJR+, szuka grupy, której udziałów starczyłoby i na to, co dostała, i na kogoś z przegranych.
audit-verdict-passes = Żadnej grupy nie pominięto
audit-verdict-fails = Pominięto grupę
audit-verdict-unpromised = Te zasady tego nie gwarantują
check-heading = Czy policzono poprawnie?
check-about = Drugi program sprawdza liczenie od początku. Nie korzysta z obliczeń pierwszego.
check-unfinished = Wydrukowano przed zakończeniem sprawdzania.
check-ask = Sprawdź liczenie
check-part = Sprawdź szybko tylko część
check-rest = Sprawdź wszystko
check-wrong = Liczenie jest błędne. Zgłoś to jako błąd programu.
transcript-about = Protokół dokładnie opisuje każdą rundę. Mając go i plik głosowania, każdy może sprawdzić liczenie.
transcript-save = Zapisz protokół
