# Model-made translation. Corrections are welcome: see docs/languages.md.

refused-files = Tych { $count } plików nie udało się otworzyć jako jednego głosowania.
pots-table = To tabela albo inny plik, który wymaga podglądu. Otwórz go osobno, zapisz przez „Wyślij” jako plik .pb, a potem otwórz wszystkie pule razem.
answer-join = { $join ->
       *[ids] Ten sam identyfikator to ta sama osoba
        [none] Każda karta to inna osoba
        [unknown] Nie wiem: pokaż każdą pulę osobno
    }
progress-pot = Pula { $pot } z { $pots }
progress-comparing = Liczenie głosów innymi sposobami…
brief-unfinished = Wydrukowano przed zakończeniem liczenia innymi sposobami.
brief-check-about = Sprawdzane jest liczenie każdej puli osobno, a nie pozostałe sposoby liczenia.
mine-vote-facts = Pule: { $pots } · Karty: { $ballots } · Projekty: { $projects }

scope-label = Widok
scope-whole = Wszystkie pule ({ $pots }), każda osobno
scope-merged = Wszystkie pule połączone
scope-by-district = Wszystkie pule połączone, według dzielnic
scope-pot = Pula: { $pot }
method-by-pot = { $rule }, pule osobno
method-merged = { $rule }, pule połączone
method-utility = { $rule } ({ $utility ->
       *[cost] według kosztu
        [points] według punktów
    })
home-several = Kilka dzielnic
home-none = Bez dzielnicy

pot-city-wide = Całe miasto
pot-heading = Pula
pot-budget = Budżet
pot-winners = { $winners } z { $projects }
pots-listed = Wszystkie pule ({ $pots }) po kolei
pot-one-of = To jedna z { $pots } pul. Jej wyborcy mogli głosować także w innych.
pot-see-all = Zobacz całe głosowanie
vote-nothing = Osoby, które nie dostały nic, na co głosowały: { $nothing } z { $voters } ({ $part }).
vote-incomplete = W tym głosowaniu najwyraźniej brakuje puli i te liczby jej nie obejmują.
would-vote-nothing = Osoby, które nie dostałyby nic, na co głosowały: { $nothing } z { $voters } ({ $part }).

pot-which-district = W której dzielnicy oddano Twój głos?
pot-no-district = W żadnej: tylko całe miasto
pot-elsewhere = Tej puli nie ma wśród wybranych wyżej, ale Twoje wskazania w niej nadal się liczą.
pot-forget = Usuń je
vote-equal-part = Wszystkie pule razem, podzielone przez liczbę osób ({ $voters }).
vote-receipt-account = Twoje konto w puli „{ $pot }”
vote-receipt-watch = Obejrzyj liczenie tej puli
vote-receipt-merged = A gdyby połączyć wszystkie pule?

compare-link = Porównaj sposoby liczenia
compare-brief = Podsumowanie do druku
compare-intro = To głosowanie ma { $pots } { $pots ->
        [one] pulę
        [few] pule
       *[many] pul
    } pieniędzy. „Pule osobno” oznacza, że każdą liczy się oddzielnie. „Pule połączone” oznacza, że się je sumuje, a każda osoba dostaje jeden udział na wszystkie swoje wybory.
compare-other-rule = Wybrana reguła, „{ $rule }”, nie daje nikomu konta. Dlatego to porównanie używa równych udziałów.
compare-nothing-heading = Kto nic nie dostaje?
compare-measures = Wszystkie sposoby liczenia
compare-method = Sposób liczenia
compare-nothing = Osoby z niczym
compare-nothing-part = Część wszystkich osób
compare-gap = Nierówność dzielnic
compare-projects = Projekty
compare-spent = Ich koszt
compare-measures-about = Każda osoba liczy się raz (razem: { $voters }). Nierówność dzielnic mówi, jak daleko przeciętnej dzielnicy do jej należnej części: 0,2 to o 20% za dużo lub za mało. „Według kosztu” oznacza, że projekt jest wart tyle, ile kosztuje, a „według punktów” – że tanie i drogie są warte tyle samo.
compare-districts-heading = Które dzielnice zyskują, a które tracą?
compare-districts = Ile ze swojej należnej części dostaje każda dzielnica
compare-districts-about = Należna część dzielnicy wynika z podziału całego budżetu według liczby wyborców. Koszt każdego zwycięzcy przypada dzielnicy w takim stopniu, w jakim poparli go jej wyborcy. 100% to dokładnie jej część.
compare-district = Dzielnica
compare-fair-part = Należna część
compare-map = Dzielnice, które by zyskały i straciły
compare-map-about = Zmiana z „{ $first }” na „{ $merged }”, w procentach należnej części każdej dzielnicy. Dzielnica jest zaznaczona pośrodku swoich projektów.
compare-map-gains = Zyskałaby
compare-map-loses = Straciłaby
compare-no-districts = Pliki nie wskazują dzielnic, więc nie można ich porównać.
compare-no-map = Nie ma mapy, bo pliki podają za mało współrzędnych.
compare-changed = Które projekty się zmieniają?
compare-changes = W wariancie „{ $name }” { $came ->
        [one] doszedłby { $came } projekt
        [few] doszłyby { $came } projekty
       *[many] doszłoby { $came } projektów
    }, a { $went ->
        [one] odpadłby
        [few] odpadłyby
       *[many] odpadłoby
    } { $went }, w porównaniu z wariantem „{ $first }”.
compare-dearest = Pokazano najdroższe: { $shown } z { $count }.
figure-csv = Zapisz jako CSV

brief-heading = Podsumowanie
brief-rules-differ = To zasady pierwszej puli. Inne mają własne ustawienia domyślne, podane w ich raportach.
brief-merged-rules = W połączonych pulach zaznaczenie to 1 punkt, a ranking daje punkty Bordy ze swojej puli. Jeśli nie wybrano innych zasad, projekty ocenia się według kosztu, a udział rośnie, dopóki pozwala na to budżet.
vote-nothing-untold = Zapewne brakuje jednej z pul, więc nie da się ustalić, ile osób nic nie dostało.
facts-ballots = Karty: { $ballots } · Projekty: { $projects } · { $budget }

## The comparison’s conclusion, and the city’s own limits

would-conclusion = Osób z niczym byłoby { $ours } przy metodzie „{ $rule }”. W oficjalnym wyniku było ich { $real }.
conclusion = Osób z niczym { $would ->
        [yes] byłoby
       *[no] jest
    } { $ours } przy metodzie „{ $rule }”. Gdyby decydowała liczba głosów, byłoby ich { $greedy }.
own-limits-ignored = Symulacje pomijają własne limity miasta.
own-limits-under = Przy metodzie „{ $rule }” zwycięzców byłoby { $winners }, w tym z poparciem poniżej miejskiego minimum: { $under }.
own-limits-applied = Symulacje przestrzegają własnych limitów miasta.
own-limits-not-merged = Połączone pule nie mają takich limitów.
own-limits-switch = Zastosuj miejskie minimum i limity
compare-pots = Według dzielnic i po połączeniu pul
compare-who-is-who = Jeśli wiesz, wskaż, jak jest. Otworzy się wtedy kopia głosowania.
