# Model-made translation. Corrections are welcome: see docs/languages.md.

## Places

at-line = Wiersz { $line }: { $cause }
in-budget = Budżet: { $cause }
in-cost = Koszt projektu „{ $project }”: { $cause }
in-points = Punkty dla projektu „{ $project }”: { $cause }
in-default-score = Domyślna liczba punktów: { $cause }
in-projects = W tabeli projektów: { $cause }
in-vote = Głos: { $cause }
in-voters = Liczba wyborców: { $cause }
in-option = Opcja „{ $option }”: { $cause }

## Numbers and words

number-missing = Brakuje liczby.
number-unreadable = „{ $text }” nie jest liczbą.
number-negative = „{ $text }” to mniej niż 0.
number-too-large = Liczba „{ $text }” jest za duża. Limit cyfr przed przecinkiem: { $limit }.
number-too-fine = Liczba „{ $text }” ma za dużo cyfr po przecinku. Limit to { $limit }.
number-ambiguous = „{ $text }” może oznaczać { $point } albo { $comma }.
number-zero = Wartość musi być większa od 0.
number-not-whole = „{ $text }” nie jest liczbą całkowitą od { $least } do { $most }.
tick-unreadable = „{ $text }” to ani zaznaczenie, ani puste pole.
amount-unreadable = „{ $text }” nie jest liczbą całkowitą ani ułamkiem.
keyword-unknown = „{ $text }” nie jest żadną z tych wartości: { $known }.
option-unknown = Nie ma takiej opcji.
option-undefined = { $option } nie jest określone dla --rule { $rule }.
option-highest-undefined = --raise highest nie jest określone razem z --exclusive ani --category-limit.
regulation-unknown-project = Regulamin wymienia projekt „{ $id }”, ale żaden projekt nie ma takiego identyfikatora.
regulation-unknown-category = Regulamin ogranicza kategorię „{ $name }”, ale nie należy do niej żaden projekt.
regulation-all-spoiled = Każda karta ma według regulaminu za mało lub za dużo wskazań, więc nie ma czego liczyć.
regulation-across-pots = Projekty { $ids } należą do różnych pul. Tylko liczenie po połączeniu pul może sprawić, by się wykluczały.
regulation-not-a-count = „{ $text }” nie jest całkowitą liczbą wskazań.
regulation-group-small = Potrzebne są co najmniej dwa różne identyfikatory, rozdzielone przecinkami.
regulation-limit-form = „{ $text }” nie ma postaci NAZWA=KWOTA ani NAZWA=30%.
engine-option-value = Wartością musi być tekst, liczba, true albo false.
option-pair = „{ $text }” nie składa się z nazwy, znaku równości i wartości.
engine-options-not-object = Opcje muszą być obiektem, np. {"{"} raise: "none" {"}"}.
options-clash = Podaj budżet albo liczbę miejsc, ale nie jedno i drugie.

## An election

budget-missing = Głosowanie nie ma budżetu.
budget-zero = Budżet wynosi 0. Musi być większy.
projects-missing = Głosowanie nie ma projektów.
projects-too-many = Projektów jest za dużo. Limit to { $limit }.
ballots-missing = Głosowanie nie ma kart.
ballots-too-many = Kart jest za dużo. Limit to { $limit }.

## A file

file-too-large = Plik jest za duży. Limit to { $limit } MiB.
engine-file-not-bytes = Plik trzeba przekazać jako Uint8Array, ArrayBuffer, ciąg znaków lub obiekt z kluczem „projects”.
engine-id = Drugi argument musi być identyfikatorem, jako ciąg znaków lub liczba, albo listą identyfikatorów.
engine-path = „{ $name }” wygląda na nazwę pliku. Przekaż zawartość pliku.
files-unclear = Otwieraj naraz jeden plik z kartami i najwyżej jedną tabelę projektów.
file-empty = Plik jest pusty.
file-packed = To jest archiwum. Rozpakuj je i otwórz plik ze środka.
file-not-text = Ten plik nie jest ani tekstem, ani skoroszytem.
file-document = To dokument typu { $kind }, którego nie da się odczytać. Skopiuj z niego tabelę lub karty i wklej je albo zapisz jako CSV.
file-foreign = Ten plik ma format { $format }, którego nie da się odczytać. Zapisz karty jako tabelę albo jako wiersze typu 3: A > B.
file-prose = To wygląda na list lub inny tekst. Nie ma w nim kart.
answers-none = Tabela ma nagłówki, ale nie ma jeszcze odpowiedzi.
pb-cut-off = Plik kończy się przed sekcją VOTES, więc prawdopodobnie został ucięty. Pobierz go lub skopiuj ponownie.
key-unapplied = „{ $key }” ma wartość „{ $value }”, co zmienia wagę głosów. Liczenie nie może tego uwzględnić. Może je przyjąć tylko jako zwykłe zaznaczenia, punkty lub rankingi.
column-unapplied = Kolumna „{ $column }” zmienia wagę głosów, a liczenie nie może tego uwzględnić. Zmień jej nazwę na „points” lub „weight”, jeśli to właśnie oznacza.
weight-not-whole = Waga „{ $text }” nie jest liczbą całkowitą. Waga mówi, ilu wyborców reprezentuje karta, więc pomnóż wszystkie wagi tak, by były całkowite.
file-unrecognised = W tym pliku nie znaleziono kart. Powinna to być tabela z nagłówkiem, karty wpisane ręcznie, plik PrefLib albo plik .pb z Pabulib.
cli-file-unreadable = Nie można odczytać pliku: { $cause }
encoding-unknown = „{ $name }” nie jest znanym kodowaniem tekstu. Znane to np. utf-8, utf-16, windows-1250.
encoding-wrong = To nie jest poprawny tekst w kodowaniu { $encoding }.
section-missing = Plik nie ma sekcji { $section }, więc nie podaje budżetu ani rodzaju głosów.
section-twice = Tu zaczyna się druga sekcja { $section }. Plik może mieć tylko jedną.
column-missing = W nagłówku sekcji { $section } nie ma kolumny „{ $column }”.
column-twice = Kolumna „{ $column }” występuje w nagłówku dwa razy.
row-too-long = Wiersz ma { $cells ->
        [one] { $cells } komórkę
        [few] { $cells } komórki
       *[many] { $cells } komórek
    }, a nagłówek tylko { $columns }.
key-twice = Pole „{ $key }” ma już inną wartość w wierszu { $first }.
vote-type-missing = Plik nie ma pola vote_type, więc rodzaj głosów jest nieznany.
vote-type-unknown = Pole vote_type ma wartość „{ $text }”, a dozwolone to approval, choose-1, cumulative, scoring i ordinal.
project-without-id = Projekt nie ma identyfikatora.
project-twice = Identyfikatora projektu „{ $id }” użyto już w wierszu { $first }.
project-without-name = Projekt nie ma nazwy ani identyfikatora.
project-id-shared = Dwa projekty mają identyfikator lub nazwę „{ $id }”.
project-ambiguous = Nazwę „{ $name }” ma więcej niż jeden projekt. Podaj ich identyfikatory.
project-unknown = Karta wskazuje projekt „{ $id }”, którego nie ma na liście projektów.
points-mismatch = Karta wskazuje { $projects ->
        [one] 1 projekt
        [few] { $projects } projekty
       *[many] { $projects } projektów
    }, a punkty podaje dla { $points }.
points-too-many = Z domyślną liczbą punktów karty przyznają punkty zbyt wiele razy. Limit to { $limit }.

## Tables and lists

table-too-wide = Tabela ma za dużo kolumn. Limit to { $limit }.
table-too-large = Tabela jest za duża. Limit wypełnionych komórek to { $cells }, a limit tekstu to { $limit } MiB.
workbook-old = Ten skoroszyt ma stary format .xls albo hasło. Zapisz go jako .xlsx lub CSV, bez hasła.
workbook-damaged = Skoroszyt jest uszkodzony albo ma nieobsługiwany format. Zapisz go ponownie jako .xlsx lub CSV.
workbook-too-large = Skoroszyt jest za duży po rozpakowaniu. Limit to { $limit } MiB.
workbook-unwritable = Nie udało się utworzyć skoroszytu: { $cause }.
workbook-module-missing = Skoroszyty wymagają modułu workbooks.js. Wczytaj go i przekaż do useWorkbooks. W języku Rust włącz funkcję „workbooks”.
sheet-needed = Nie wiadomo, który arkusz zawiera karty: { $known }.
sheet-unknown = Skoroszyt nie ma arkusza „{ $name }”. Jego arkusze to: { $known }.
projects-unrecognised = Nie znaleziono kolumny nazw i kolumny kosztów. Daj im nagłówki „Projekt” i „Koszt”.
columns-unrecognised = Wygląda na to, że żadna kolumna nie zawiera głosów.
column-unknown = Tabela nie ma kolumny „{ $name }”.
project-column-twice = Kolumny { $first } i { $second } mają ten sam nagłówek „{ $name }”.
vote-without-voter = Wiersz nie podaje, czyj to głos.
vote-without-project = Wiersz ma punkty, ale nie ma projektu.
answers-needed = Nie wiadomo, ile punktów { $count ->
        [one] jest warta odpowiedź { $words }.
       *[many] są warte te odpowiedzi: { $words }.
    }
numbers-ambiguous = Na większości kart jest 1, 2, 3… Jeśli to miejsca, wiersz { $line } najwyżej stawia „{ $lowest }”. Jeśli to punkty, najwyżej stawia „{ $highest }”.
amounts-ambiguous = Niektórzy przyznali projektowi tylko część jego kosztu. Kwoty mogą być zaznaczeniami albo punktami.
codes-ambiguous = Każdy projekt ma tę samą liczbę na każdej karcie. Liczby mogą być kodami oznaczającymi zaznaczenia albo punktami.
question-needed = W tabeli jest kilka pytań ({ $count }), które mogą być głosowaniem: { $known }.
question-unknown = „{ $name }” nie wskazuje jednego z pytań w tabeli. Są to: { $known }.
column-odd = Kolumna { $column }, „{ $heading }”, różni się od pozostałych. Może być projektem albo czymś innym, na przykład obwodem.
projects-down-the-side = Każdy wiersz wygląda na projekt lub miejsce, na przykład „{ $first }”, a liczenie wymaga wiersza na każdego wyborcę. Jeśli wyborcy są u góry, zamień w arkuszu wiersze z kolumnami. Samych sum nie da się przeliczyć.
counts-like-numbering = Liczby przed dwukropkami rosną o jeden, począwszy od { $first }. Mogą mówić, ilu wyborców oddało każdą kartę, albo tylko numerować wiersze.
doubt-header = Ten wiersz uznano za nagłówek, ale może to być karta.
doubt-skipped-row = Ten wiersz zaczyna się od „{ $label }”, jak wiersz sum lub kosztów, ale może to być karta wyborcy.
doubt-odd-row = Ten wiersz różni się od pozostałych. Może to być karta albo coś innego, na przykład sumy lub uwaga.
doubt-joined-rows = Ten wiersz ma tego samego wyborcę co jeden z wcześniejszych. Kolumna { $column } może zawierać kolejne głosy tego wyborcy albo osobną kartę w każdym wierszu.
doubt-left-out = Kolumnę { $column }, „{ $heading }”, pominięto, ale jej komórki wyglądają jak głosy.
doubt-beside-votes = Kolumnę { $column }, „{ $heading }”, pominięto, ale może ona mówić, ile waży każdy wiersz.
doubt-split-name = „{ $name }” może być jedną nazwą z przecinkiem.
doubt-repeats = Liczba kart, na których „{ $name }” pada więcej niż raz: { $count }. Może to oznaczać brak wyboru albo być częścią dłuższej nazwy.
doubt-word = „{ $word }” odczytano jako brak wyboru, ale stoi wśród projektów, jakby było jednym z nich.
doubt-signs = „{ $name }” odczytano jako nazwę projektu, ale jej znaki mogą oznaczać coś innego.
doubt-numbers = Zarówno „{ $name }”, jak i liczbę { $number } odczytano jako projekty. Liczby mogą oznaczać coś innego.
doubt-series = „{ $name }” i podobne odczytano jako projekty. Tabela może zawierać sumy albo mieć wyborców w kolumnach.
doubt-variants = „{ $one }” i „{ $other }” odczytano jako dwa projekty, ale mogą to być te same nazwy, zapisane z liczbami lub bez przecinków.
doubt-once = Projekty wymienione tylko raz: { $count } z { $all }. Może to nie być głosowanie albo nazwy źle odczytano.
doubt-lone = Znaleziono tylko jeden projekt: „{ $name }”.
doubt-blocks = Każdy wiersz wymienia jeden projekt, a puste wiersze dzielą je na bloki.
reply-role = { $role ->
       *[skip] Pomiń ją
        [project] To projekt
        [item] Ten sam wyborca co wcześniej
        [list] Zawiera karty
        [points] Zawiera punkty
        [rank] Zawiera pozycje
        [voters] To liczba wyborców
        [id] To numery wyborców
        [person] Nie, każdy wiersz to wyborca
    }
reply-ballot = To karta
reply-no-ballot = To nie jest karta
reply-own-ballots = Każdy wiersz to osobna karta
reply-blocks = Każdy blok to jedna karta
reply-numbering = Numerują wiersze
reply-counts = To liczby wyborców
reply-joined-names = To jedna nazwa
reply-separate-names = To osobne projekty
reply-no-project = To nie jest projekt
reply-project = To projekt
reply-names = Projekty się zgadzają
reply-valid-rows = Pomiń te karty
reply-all-rows = Policz każdy wiersz
reply-separator = { $sign ->
        [none] Każdy wiersz to jedna karta
       *[other] „{ $sign }” oddziela karty
    }
reply-value = { $value }
voter-left-blank = Wiersz nie podaje wyborcy. Projekty w kolumnie { $column } mogą być kolejnymi głosami wyborcy powyżej albo osobnymi kartami.
rows-invalid = W kolumnie „{ $heading }” jest tu „{ $value }”. { $count ->
        [one] Ta karta może być nieważna.
       *[other] Liczba kart, które mogą być nieważne: { $count }.
    }
rows-of-contests = Kolumna „{ $heading }” zdaje się dzielić wiersze na kilka głosowań: { $known }.
rows-none = Żaden wiersz nie ma { $wanted } w kolumnie „{ $heading }”. Są tam: { $known }.
separator-ambiguous = Jeśli „{ $sign }” oddziela karty, ich liczba to { $count }. Jeśli każdy wiersz to jedna karta, ich liczba to { $lines }.
separator-empty = Podaj znak, na przykład ; albo słowo none.
blt-names = Plik podaje na początku liczbę kandydatów: { $stated }, a liczba nazwisk po kartach to { $found }. Mógł zostać ucięty.
blt-line = „{ $text }” to nie liczba wyborców, ich wybory i 0, jak w 3 2 1 0.
own-results = To wyniki zapisane przez Common Purse. Nie ma w nich kart. Otwórz plik samego głosowania.
in-sheet = W arkuszu „{ $name }”: { $cause }
sheet-missing = Ten skoroszyt pochodzi z Common Purse, ale brakuje w nim arkusza „{ $name }”.
header-changed = Pierwsze kolumny muszą mieć nagłówki { $headings }.
cli-workbook-on-terminal = Skoroszyt nie jest tekstem. Skieruj go do pliku, na przykład > election.xlsx.
order-ambiguous = Kolejność wyborów na kartach może być rankingiem albo nie mieć znaczenia.
categories-ambiguous = Wyborcy podzielili projekty na { $count ->
        [one] { $count } kategorię
        [few] { $count } kategorie
       *[many] { $count } kategorii
    }. Mogą to być pozycje, punkty albo zaznaczenia tylko w kategorii „{ $first }”.
list-ambiguous = Tekst „{ $text }” da się podzielić na nazwy projektów na dwa sposoby. Oddziel nazwy średnikami.
list-mixed = Inne karty to rankingi, ale „{ $text }” nie. Wstaw między nazwy > albo =.
list-without-points = Inne karty podają punkty, ale „{ $text }” nie. Każdy wybór zapisz jako nazwę, znak = i liczbę.
preflib-line = „{ $text }” nie składa się z liczby, dwukropka i kolejności, np. 13: 1,{"{"}4,3{"}"},2.
costs-missing = Projekt „{ $project }” { $more ->
        [0] nie ma
        [one] i jeszcze 1 projekt nie mają
        [few] i jeszcze { $more } projekty nie mają
       *[many] i jeszcze { $more } projektów nie mają
    } kosztu.

## Our own files and links

saved-damaged = Zapisane głosowanie jest uszkodzone.
saved-newer = Te dane zapisała nowsza wersja Common Purse, w formacie { $version }. Ta wersja zna formaty do { $known }. Niczego w nich nie zmieniono.
link-damaged = Link jest uszkodzony lub ucięty. Poproś o niego ponownie i skopiuj go w całości.
link-too-long = To głosowanie jest za duże na link.
link-too-large = Link jest za duży po rozpakowaniu. Limit to { $limit } MiB.
json-unreadable = Nie można odczytać danych JSON: { $cause }.
json-cut-off = Plik kończy się za wcześnie, więc pewnie został ucięty. Pobierz go lub skopiuj jeszcze raz.
json-broken = Plik jest uszkodzony w wierszu { $line }, przy znaku { $column }. Brakuje przecinka, nawiasu lub cudzysłowu albo stoi on w złym miejscu.
json-foreign = Ten plik JSON nie jest głosowaniem zapisanym przez Common Purse.
json-transcript = To jest protokół liczenia. Nie zawiera kart.
json-project-unknown = Karta { $ballot } wskazuje projekt „{ $id }”, którego nie ma na liście projektów.
json-voter-wrong = Wyborca { $voter } ma nieistniejącą kartę albo złą liczbę komórek.
engine-ballot-repeats = Karta { $ballot } dwa razy wymienia projekt „{ $id }”.
engine-ballot-kind = Karta { $ballot } jest innego rodzaju niż pierwsza. Nie można mieszać zaznaczeń, punktów i rankingów.
engine-object-at = { $place }: { $cause }
engine-object-choices = Podaj liczbę dla każdego projektu. Zaznaczenia i rankingi mogą też być listą, która wymienia każdy projekt raz.
engine-object-key-unknown = Ten klucz jest nieznany. Dozwolone tu klucze to: { $keys }.
engine-object-needs-kind = Te liczby mogą być punktami lub miejscami. Ustaw „kind” na „score” lub „ranked”.
pb-equal-ranks = Karta w wierszu { $row } ma równe pozycje, a plik .pb ich nie obsługuje. Zapisz głosowanie jako JSON.

## The flag that settles a refusal or takes up an offer

flag-budget = Podaj go opcją --budget.
flag-ballots = Wskaż rodzaj opcją --ballots approval, score lub ranked.
flag-decimal = Rozstrzygnij to opcją --decimal point lub --decimal comma.
flag-encoding = Podaj kodowanie pliku opcją --encoding.
flag-sheet = Wskaż arkusz opcją --sheet.
flag-columns = Określ zawartość kolumn opcją --columns, np. --columns 'B=list,C=skip'.
flag-answers = Podaj punkty za każde słowo opcją --answers, np. --answers 'Tak=2,Może=1'.
flag-costs = Podaj tabelę wszystkich projektów i kosztów opcją --projects albo wybierz radę opcją --seats.
flag-question = Wskaż głosowanie przez --question albo weź je razem przez --question all.
flag-only = Wskaż wiersze do policzenia przez --only KOLUMNA=WARTOŚĆ, raz dla każdej wartości.
flag-ignore = Dodaj go do tabeli dla --projects albo pomiń wszystkie takie odpowiedzi przez --ignore unknown.
flag-separator = Rozstrzygnij to przez --separator z tym znakiem albo --separator none.
flag-reply = { $reply }: dodaj { $flags }.
flag-names = Wypisz projekty w tabeli dla --projects albo określ zawartość kolumn przez --columns. { $replies }
flag-offer = Aby to zastosować, dodaj { $flags }.

## Notices

notice-encoding = Plik nie jest w UTF-8. Odczytano go jako { $encoding }; sprawdź, czy nazwy wyglądają poprawnie.
notice-preamble = Tekst przed wierszem { $line } nie należy do żadnej sekcji, więc go pominięto.
notice-separator = Komórki są oddzielone { $separator ->
        [tab] tabulatorami
       *[comma] przecinkami
    }, a nie średnikami.
notice-number = „{ $text }” w wierszu { $line } odczytano jako { $value }, a inne kwoty podobnie.
notice-stray-quote = { $count ->
        [one] W wierszu { $line } jest zbędny cudzysłów.
       *[many] W { $count } wierszach jest zbędny cudzysłów, po raz pierwszy w wierszu { $line }.
    } Odczytano go jako tekst.
notice-split-name = { $count ->
        [one] W wierszu { $line } jest więcej komórek niż w nagłówku.
       *[many] W { $count } wierszach jest więcej komórek niż w nagłówku, po raz pierwszy w wierszu { $line }.
    } Dodatkowe komórki uznano za część nazwy projektu.
notice-short-row = { $count ->
        [one] W wierszu { $line } jest mniej komórek niż w nagłówku.
       *[many] W { $count } wierszach jest mniej komórek niż w nagłówku, po raz pierwszy w wierszu { $line }.
    } Brakujące komórki uznano za puste.
notice-repeat = { $count ->
        [one] Na karcie w wierszu { $line } projekt występuje dwa razy.
       *[many] Na { $count } kartach projekt występuje dwa razy, po raz pierwszy w wierszu { $line }.
    } { $kind ->
        [score] Jego punkty zsumowano.
        [ranked] Zachowuje najlepszą pozycję.
       *[approval] Liczy się raz.
    }
notice-voter-twice = { $count ->
        [one] Na karcie w wierszu { $line } powtarza się identyfikator wcześniejszego wyborcy.
       *[many] Na { $count } kartach powtarza się identyfikator wcześniejszego wyborcy, po raz pierwszy w wierszu { $line }.
    } Policzono każdą kartę.
notice-stated-size = Plik podaje w polu { $key } wartość { $stated }, ale wymienia { $found }. Policzono to, co wymienia.
notice-stated-total = Kolumna „{ $column }” nie zgadza się z kartami dla { $count ->
        [one] 1 projektu
       *[many] { $count } projektów
    }. Dla projektu „{ $project }” podaje { $stated }, a z kart wynika { $counted }. Policzono karty.
notice-withdrawn = { $count ->
        [one] 1 projekt ma koszt 999999999, co oznacza, że go wycofano. Nie może wygrać.
        [few] { $count } projekty mają koszt 999999999, co oznacza, że je wycofano. Nie mogą wygrać.
       *[many] { $count } projektów ma koszt 999999999, co oznacza, że je wycofano. Nie mogą wygrać.
    }
notice-threshold = Projekt potrzebuje do wygranej poparcia co najmniej { $votes }.
sentences = { $first } { $second }
notice-category-limits = Liczba kategorii z limitem wydatków: { $count }.
clause-min-choices = Karta z liczbą wskazań mniejszą niż { $count } jest nieważna.
clause-max-choices = Karta z liczbą wskazań większą niż { $count } jest nieważna.
notice-clauses-kept = Plik ma własne zasady. { $clauses } Zostaną zastosowane tylko na Twoje życzenie.
notice-clauses-broken = Plik ma własne zasady. { $clauses } Zostaną zastosowane tylko na Twoje życzenie, a to liczenie je łamie. { $breaches }
breach-category = Przeznacza { $spent } na „{ $name }”, a limit to { $limit }.
breach-threshold = Wybrane w nim projekty poniżej minimum: { $count }.
breach-choices = Uwzględnione karty ze zbyt małą lub zbyt dużą liczbą wskazań: { $count }.
notice-spoiled = Karty ze zbyt małą lub zbyt dużą liczbą wskazań: { $count }. Są pominięte i nie mają udziału.
notice-no-votes = { $count ->
        [one] Projekt „{ $project }” sfinansowano z reszty pieniędzy, choć nie ma głosów.
        [few] { $count } projekty sfinansowano z reszty pieniędzy, choć nie mają głosów.
       *[many] { $count } projektów sfinansowano z reszty pieniędzy, choć nie mają głosów.
    } Zapobiegłoby temu minimum 1 głosu.
notice-own-projects = Ten plik ma własną listę projektów, więc nie użyto tabeli projektów.
notice-sheet = Karty odczytano z arkusza „{ $name }”.
notice-sheet-projects = Projekty odczytano z arkusza „{ $name }”.
notice-title = { $count ->
        [one] Wiersz { $line } wygląda na tytuł, więc go pominięto.
        [few] { $count } wiersze, od wiersza { $line }, wyglądają na tytuł, więc je pominięto.
       *[many] { $count } wierszy, od wiersza { $line }, wygląda na tytuł, więc je pominięto.
    }
notice-column-skipped = Kolumna { $column }, „{ $heading }”, nie wygląda na część głosowania, więc ją pominięto.
notice-column-voters = Kolumnę { $column }, „{ $heading }”, odczytano jako liczbę wyborców w każdym wierszu.
notice-personal = Pominięto nazwiska, adresy e-mail i godziny.
notice-total-row = { $count ->
        [one] Wiersz { $line } zawiera sumy lub coś podobnego, więc go pominięto.
        [few] { $count } wiersze zawierają sumy lub coś podobnego, więc je pominięto. Pierwszy to wiersz { $line }.
       *[many] { $count } wierszy zawiera sumy lub coś podobnego, więc je pominięto. Pierwszy to wiersz { $line }.
    }
notice-barred = { $count ->
        [one] Projektu z wiersza { $line } nie dopuszczono do głosowania, więc nie może wygrać.
       *[many] { $count } projektów nie dopuszczono do głosowania, więc nie mogą wygrać. Pierwszy jest w wierszu { $line }.
    }
notice-weights = { $count ->
        [one] Karta w wierszu { $line } ma wagę inną niż 1.
        [few] { $count } karty mają wagę inną niż 1, pierwsza w wierszu { $line }.
       *[many] { $count } kart ma wagę inną niż 1, pierwsza w wierszu { $line }.
    } Karta liczy się za tylu wyborców, ile wynosi jej waga.
notice-cost-row = Wiersz { $line } zawiera koszty{ $listed ->
        [yes] . Jeśli koszt jest też w tabeli projektów, liczy się ten z tabeli.
       *[no] {" "}i nie jest kartą.
    }
notice-empty-rows = { $count ->
        [one] Wiersz { $line } jest całkiem pusty, więc go pominięto.
       *[many] Całkiem puste wiersze pominięto w { $count } miejscach, po raz pierwszy w wierszu { $line }.
    } Aby policzyć pustą kartę, wpisz w jej wierszu numer wyborcy.
notice-header-again = { $count ->
        [one] Wiersz { $line } powtarza nagłówek, więc go pominięto.
        [few] { $count } wiersze powtarzają nagłówek, więc je pominięto. Pierwszy to wiersz { $line }.
       *[many] { $count } wierszy powtarza nagłówek, więc je pominięto. Pierwszy to wiersz { $line }.
    }
notice-blank = { $count ->
        [one] Karta w wierszu { $line } jest pusta. Ten wyborca i tak ma udział.
        [few] { $count } karty są puste, pierwsza w wierszu { $line }. Ci wyborcy i tak mają udziały.
       *[many] { $count } kart jest pustych, pierwsza w wierszu { $line }. Ci wyborcy i tak mają udziały.
    }
notice-voted-twice = { $count ->
        [one] Karta w wierszu { $line } pochodzi chyba od osoby, która już głosowała.
        [few] { $count } karty, pierwsza w wierszu { $line }, pochodzą chyba od osób, które już głosowały.
       *[many] { $count } kart, pierwsza w wierszu { $line }, pochodzi chyba od osób, które już głosowały.
    } Policzono każdą kartę.
notice-kept-last = { $count ->
        [one] Karta w wierszu { $line } zastąpiła wcześniejszą kartę tej samej osoby.
        [few] { $count } karty, pierwsza w wierszu { $line }, zastąpiły wcześniejsze karty tych samych osób.
       *[many] { $count } kart, pierwsza w wierszu { $line }, zastąpiło wcześniejsze karty tych samych osób.
    }
notice-name-with-comma = „{ $name }” odczytano jako jedną nazwę, bo jej części nigdy nie występują osobno.
notice-category-ticks = Kategorię „{ $first }” odczytano jako zaznaczenie, a pozostałe jako jego brak.
notice-category-points = Kategorie odczytano jako punkty: { $points }.
notice-new-ids = Plik .pb nie może zawierać identyfikatora „{ $old }”, więc ten projekt to teraz { $new }.{ $count ->
        [one] {""}
        [few] {" "}Łącznie { $count } projekty mają nowe identyfikatory.
       *[many] {" "}Łącznie { $count } projektów ma nowe identyfikatory.
    }
notice-joined-lines = Podziały wierszy w nazwach i opisach zapisano jako spacje.
notice-missing = „{ $text }” odczytano jako brak głosu, po raz pierwszy w wierszu { $line }.
notice-question-skipped = Pytanie „{ $name }” nie jest tym głosowaniem i zostało pominięte.
notice-rows-left-out = Policzono tylko wiersze z { $wanted } w kolumnie „{ $heading }”. Pominięte wiersze: { $count }.
notice-ignored = Odpowiedzi uznane za niebędące projektem ({ $count }), pierwsza w wierszu { $line }: { $words }.
notice-voter-above = Wiersze bez wyborcy: { $count }, pierwszy to wiersz { $line }. Każdy uznano za głos wyborcy powyżej.
notice-nobody-named = Żadna kolumna nie mówi, kto głosował, więc nie dało się znaleźć powtórnych kart. Policzono wszystkie.
notice-costs-for-ticks = W komórkach są koszty projektów. Każdy uznano za zaznaczenie.
notice-stood-down = Plik oznacza „{ $name }” jako kandydaturę wycofaną, więc karty ją pomijają.
notice-unpriced = Pominięto projekty bez kosztu: { $count }, pierwszy w wierszu { $line }.
export-blanks-left-out = Pominięte puste karty: { $count }. Mówi o tym komentarz w pliku, ale inne programy znajdą mniej wyborców, a więc większe udziały.
export-left-out = Pominięte klucze i kolumny: { $names }.
export-needs-details = Pabulib wymaga kraju, miasta, roku oraz pierwszego i ostatniego dnia. Podaj je w edytorze pod „Miejsce i daty”. (Dla --meta: { $keys }.)
export-needs-dates = Pabulib wymaga pierwszego i ostatniego dnia we właściwej kolejności, jako DD.MM.RRRR lub jako roku.
export-all-blank = Wszystkie karty są puste, a Pabulib nie przyjmuje pustych kart.
export-odd-costs = Walidator Pabulib odrzuci koszt poniżej 1 lub ponad budżet. Takie projekty: { $count }.
export-broken-limit = Walidator Pabulib odrzuci karty, które łamią limit „{ $key }”.
reading-question = Głosowanie to { $names }.
reading-projects = Do wyboru: { $names }.
reading-ballot = { $kind ->
       *[approval] Wiersz { $line } zaznacza: { $all }.
        [score] Wiersz { $line } daje takie punkty: { $all }.
        [ranked] { $more ->
            [0] Wiersz { $line } stawia na pierwszym miejscu: { $first }.
           *[other] Wiersz { $line } stawia na pierwszym miejscu: { $first }, a dalej: { $rest }.
        }
    }
notice-remark = { $count ->
        [one] Wiersz { $line } nie zawiera wyborcy ani głosu, więc go pominięto.
        [few] { $count } wiersze nie zawierają wyborcy ani głosu, więc je pominięto. Pierwszy to wiersz { $line }.
       *[many] { $count } wierszy nie zawiera wyborcy ani głosu, więc je pominięto. Pierwszy to wiersz { $line }.
    }

## Voters and projects that are asked for by id

voter-unknown = Żaden wyborca nie ma identyfikatora „{ $id }”.
voter-twice = { $count } wyborców z różnymi kartami ma identyfikator „{ $id }”.
project-not-found = Żaden projekt nie ma identyfikatora „{ $id }”.
