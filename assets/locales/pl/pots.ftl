# Model-made translation. Corrections are welcome: see docs/languages.md.

pots-in-file = { $file }: { $cause }
pots-file-number = Plik { $place }
pots-none = Nie podano żadnego pliku.
cli-pots-no-transcript = Podaj plik lub pliki głosowania, a potem protokół.
pots-not-one-vote = { $first } i { $second } nie są pulami jednego głosowania: pole „{ $key }” ma w pierwszym pliku wartość „{ $one }”, a w drugim „{ $other }”.
pots-same-file = Ten sam plik podano dwa razy: jako { $first } i jako { $second }. Pomiń jeden z nich.
pots-view = { $view } to inne ujęcie tych samych pieniędzy co { $whole }: wszystkie jego projekty są także tam, z tym samym identyfikatorem, nazwą i kosztem. Pomiń jeden z plików.
pots-seats = Ten plik służy do obsadzania miejsc, bo każdy koszt wynosi 1. Pulami jednego głosowania mogą być tylko budżety pieniężne.
pots-together = We wszystkich plikach razem: { $cause }
pots-option-for-one = Ta opcja opisuje jeden plik, więc nie można jej użyć z kilkoma. Najpierw zapisz ją w każdym pliku poleceniem „convert”.
pots-no-ids = Niektóre lub wszystkie karty w tym pliku nie mają voter_id, więc nie wiadomo, kto głosował też w innej puli.
pots-ids-disagree = Ten sam voter_id „{ $id }” może oznaczać dwie osoby: pole „{ $column }” ma wartość „{ $one }” w pliku { $first }, ale „{ $other }” w pliku { $second }.
flag-join = Wskaż, kto jest kim: --join ids uznaje karty z tym samym identyfikatorem za karty jednej osoby, a --join none uznaje każdą kartę za kartę innej osoby. --join unknown liczy każdą pulę i nie podaje nic o osobach we wszystkich pulach łącznie.
pots-one-election = Ten plik zawiera głosowanie z kilkoma pulami, a to można zrobić tylko z pojedynczym głosowaniem.
audit-needs-one = Test dotyczy jednego głosowania. Podaj plik jednej puli albo ustaw opcję „pots” na „merged”.
pots-voter-unclear = Identyfikator „{ $id }” mają wyborcy w kilku plikach. Poprzedź go numerem pliku, np. „{ $example }”.
pots-project-unknown = Żaden projekt nie ma identyfikatora „{ $id }”. Przy kilku pulach projekt zapisuje się jako N:ID, gdzie N to numer jego pliku, licząc od 1.

zip-damaged = Plik zip jest uszkodzony lub niepełny. Pobierz go ponownie albo utwórz od nowa.
zip-unsupported = Plik zip ma hasło albo jest nietypowo spakowany. Rozpakuj go i otwórz same pliki.
zip-unexpected = To jest archiwum zip. Rozpakuj je i podaj plik ze środka.
zip-passed-over = „{ $file }” w archiwum nie jest głosowaniem, więc go pominięto.
zip-empty = Plik zip nie zawiera żadnych plików.
zip-too-large = Plik zip jest za duży po rozpakowaniu. Limit to { $limit } MiB.
zip-too-many = Plik zip zawiera za dużo plików. Limit to { $limit }.
zip-unwritable = Nie udało się utworzyć pliku zip, bo nazwa jednego z plików jest za długa.

pots-lacks-city = To głosowanie wygląda na niepełne: każdy plik dotyczy dzielnicy lub innej części miasta, a żaden całego miasta.
pots-lacks-districts = To głosowanie wygląda na niepełne. Brakuje pliku z pulą dla: { $names }.
pots-notice-unnamed = Pliki nie podają kraju, jednostki ani edycji (country, unit, instance), więc nic nie potwierdza, że to jedno głosowanie.
pots-notice-repeated-id = W pliku { $file } powtarza się identyfikator „{ $id }”. Karty z jednym identyfikatorem należą do jednej osoby, a jej punkty sumują się we wskaźnikach i w połączonych pulach. Gdy plik jest liczony osobno, każda karta dostaje udział.
pots-notice-shared-project = Projekt „{ $project }” jest w plikach { $first } i { $second }, z tym samym identyfikatorem i kosztem. Uznano go za dwa projekty.
pots-notice-mixed = Pule mają różne rodzaje kart. Zaznaczenie liczy się jako 1 punkt, ranking jako punkty Bordy z jego pliku, a punkty zostają bez zmian.
pots-notice-saved-rules = Zasady zapisane w tym pliku nie dotyczą połączonych pul.


cli-pots-heading = Pula { $place } · { $title }
cli-pots-whole = Wszystkie pule razem
cli-pots-share = Udział każdego wyborcy wyniósłby { $share }.
cli-pots-share-raised = Udział każdego wyborcy zwiększono by z { $base } do { $share }.

cli-measures-official = Wskaźniki oficjalnego wyniku
cli-measures-heading = { $would ->
        [yes] Wskaźniki symulacji
       *[no] Wskaźniki tego liczenia
    }
cli-measures-nothing = Wyborcy, którzy { $would ->
        [yes] nie dostaliby
       *[no] nie dostali
    } nic z tego, co wybrali: { $nothing } z { $voters }.
cli-measures-gap = Nierówność dzielnic: { $gap }. Przy 0 każda dzielnica dostaje dokładnie swoją część budżetu.
cli-measures-no-districts = Nie można podać nierówności dzielnic, bo żaden plik nie wskazuje dzielnicy.
cli-measures-district = Dzielnica
cli-measures-deserved = Należy się
cli-measures-got = { $would ->
        [yes] Dostałaby
       *[no] Dostaje
    }

checked-pots = Protokół każdej puli to poprawne liczenie jej pliku, runda po rundzie. Sprawdzone pule: { $pots }.
checked-pot-rounds = Rundy każdej puli wynikają z podanego w niej udziału.
checked-sums = Zwycięzcy, wydatki, budżet i liczba osób w całym głosowaniu wynikają z pul.
checked-merged = Pule policzono jako jedno głosowanie, z jednym kontem dla każdej osoby. Połączone pule: { $pots }.
checked-measures = Wskaźniki wynikają z kart i z listy zwycięzców.
unchecked-pots = Nie sprawdzono, czy udział przestaje rosnąć tam, gdzie każą zasady. Pule, których to dotyczy: { $pots }.
fault-no-pots = To nie jest protokół głosowania z pulami: nie ma w nim klucza „simulated”.
fault-not-as-asked = Protokół nie dotyczy liczenia z opcją { $flag }.
pots-ids-numbered = Identyfikatory wyborców w { $first } i w { $second } nie mają luk. Mogą tylko numerować wiersze, więc ten sam identyfikator nie musi oznaczać tej samej osoby.
pots-ids-apart = Karty oddane w trybie „{ $way }”: { $ballots }. W tym z identyfikatorem obecnym też w innej puli: { $elsewhere }. Jedna osoba może mieć kilka identyfikatorów.
pots-notice-joined = Ten sam identyfikator uznano za tę samą osobę, co może być błędem. { $cause }
pots-people-unknown = Nie wiadomo, które karty oddała ta sama osoba. Nie można więc połączyć pul ani policzyć osób we wszystkich pulach łącznie.
cli-people-unknown = Nie podano liczb o osobach we wszystkich pulach łącznie. { $cause }
