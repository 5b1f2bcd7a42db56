regulation-heading = Regulamin gminy
regulation-about = Te punkty obowiązują w każdej metodzie. Są zapisywane z głosowaniem i trafiają do linku.
min-choices-label = Najmniej wskazań na karcie
max-choices-label = Najwięcej wskazań na karcie
choices-about = Karta z mniejszą lub większą liczbą jest nieważna. Zostaje pominięta i nie ma udziału.
cost-ratio-label = Najwyższy koszt, w udziałach zwolenników
cost-ratio-about = Przy 3 nie wygra nic, co kosztuje ponad trzy razy tyle, ile równe udziały jego zwolenników.
exclusive-label = Z grupy może wygrać tylko jeden
exclusive-about = Dla projektów, które kolidują, np. dwóch na jednej działce. Gdy jeden wygra, pozostałe są wykluczone.
exclusive-member = Pozycja { $place } nowej grupy
exclusive-add = Dodaj tę grupę
exclusive-more = Jeszcze jedna pozycja
limit-label = Limit dla kategorii
limit-about = Projekt zostaje wykluczony, jeśli z nim zwycięzcy jego kategorii przekroczyliby limit.
limit-no-categories = Te projekty nie mają kategorii. W pliku podaje się je w kolumnie „category”.
limit-amount = Kwota lub część, np. 30%
limit-add = Ustaw limit
clause-remove = Usuń
own-rules = Własne zasady miasta
own-rules-same = Dają dokładnie oficjalnych zwycięzców.
own-rules-differ = Dają { $shared } z { $official } oficjalnych zwycięzców oraz inne projekty: { $others }. Miasto mogło mieć zasady, których plik nie podaje.

clause-cost-ratio = Nie wygra nic, co kosztuje więcej niż { $ratio } × równe udziały jego zwolenników.
clause-exclusive = Wygrać może tylko jeden z: { $projects }.
clause-category-limit = Kategoria „{ $name }” może dostać najwyżej { $limit }.
limit-part = { $of ->
        [seats] { $part } miejsc
       *[money] { $part } budżetu
    }
limit-reached = Kategoria miała wtedy { $spent } z { $most }, a tu potrzeba { $cost }.
status-shut-out = wykluczony
status-over-cost-ratio = za drogi przy tym poparciu
over-cost-ratio = Regulamin dopuszcza koszt równy { $ratio } × równe udziały zwolenników. Wynoszą one { $shares }, więc granica to { $most }. Koszt to { $cost }.
shut-out = Wykluczenie: { $projects }.
shut-out-clash = Wykluczenie: { $projects }. Regulamin dopuszcza tylko jeden z tej grupy.
lost-clash = Wykluczony po rundzie { $round } przez: { $project }
lost-over-limit = { $round ->
        [0] Wykluczony od początku przez limit dla „{ $name }”
       *[other] Wykluczony po rundzie { $round } przez limit dla „{ $name }”
    }
receipt-spoiled = To liczenie pomija tę kartę, więc nie ma ona konta.
terms-spoiled = Twoja karta nie miała w tym udziału.
