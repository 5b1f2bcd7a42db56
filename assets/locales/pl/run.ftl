## The list of votes

class-unreadable = Zapisane tu głosowanie klasowe pozostawiono bez zmian. { $cause }
run-about = Rozdzielcie wspólnie budżet w szkole lub klubie, od pomysłów po plakat. Bez kont i bez serwera.
run-start = Zacznij nowe głosowanie
run-start-lesson = Głosowanie w klasie w pięć minut
run-kept = Na tym urządzeniu
run-all = Twoje głosowania
run-untitled = Nasze głosowanie
run-setting-up = W przygotowaniu
run-have-file = Mam już plik
run-open = Otwórz zapisane głosowanie lub plik punktu głosowania
run-have-ballots = Policz głosy zebrane gdzie indziej
run-secrecy-heading = Kto co widzi
run-secrecy = Kto ma czyjś bilet, osobisty link lub kod, może odszukać jego kartę. Organizator ma je wszystkie i mógłby ustalić, czyja jest która karta, gdyby zapisał, kto co dostał. Urny z punktów głosowania i odpowiedzi z domu są zaszyfrowane. Po zamknięciu link do paragonów zawiera wszystkie karty, bez nazwisk. To narzędzie nie służy do prawnie wiążących wyborów publicznych.
run-missing = Tego głosowania nie ma na tym urządzeniu. Aby je przenieść, zapisz je do pliku tam, gdzie jest, i otwórz ten plik tutaj.
run-save = Zapisz głosowanie do pliku
run-second-copy = Na tym urządzeniu jest inna wersja tego głosowania i pozostała bez zmian. Widzisz wersję z pliku. Obie są na liście „Twoje głosowania”.
run-joined = { $is_changed ->
        [yes] To głosowanie było już na tym urządzeniu. Ma teraz bilety, karty i poprawki z obu kopii.
       *[no] To głosowanie jest już na tym urządzeniu, a plik nie ma nowych biletów ani kart.
    }
run-save-about = Plik to kopia zapasowa i sposób na przeniesienie głosowania na inne urządzenie. Zawiera wszystkie bilety i karty, więc nikomu go nie dawaj.
run-again = Zacznij nowe głosowanie z tymi pomysłami
run-delete = Usuń to głosowanie
run-delete-sure = Bilety i karty znikną. Bez zapisanego pliku nie da się już odczytać żadnej urny ani odpowiedzi z tego głosowania.
run-unsaved = { $is_full ->
        [yes] Pamięć tej przeglądarki jest pełna.
       *[no] Ta przeglądarka nie pozwala stronie zapisywać.
    } Ostatnie karty i zmiany nie są zapisane. Zamknięcie lub odświeżenie strony oznacza ich utratę.
run-fixed = Ktoś mógł już zagłosować, więc nazw, kosztów i zasad nie można zmienić.
run-fixes = Potem nie będzie już można zmienić nazw, kosztów ani zasad.
run-closed = To głosowanie jest zamknięte. Najpierw otwórz je ponownie.
run-closed-here = To urządzenie jest teraz nieczynne
run-nothing-to-count = Nie ma jeszcze żadnej ważnej karty.
steps-label = Etapy głosowania
step-rule = Zasady
step-tickets = Bilety
step-ballots = Karty
step-result = Wynik
copy = Kopiuj
file-vote = głosowanie
file-station = punkt
file-box = urna
file-links = linki

## Ideas and the rule

ready-title = { $set ->
       *[trip] Wycieczka klasowa
        [yard] Szkolne podwórko
        [council] Samorząd uczniowski
    }
ready-trip =
    Park linowy
    Rejs statkiem
    Kino
    Pizza
    Kręgle
    Muzeum
    Ognisko
    Lody
ready-yard =
    Bramki do piłki
    Ścianka wspinaczkowa
    Ławki w cieniu
    Tenis stołowy
    Wiata na rowery
    Grządki
    Poidełko
    Mural
class-heading = Nasza klasa głosuje
class-for-teachers = Dla nauczycieli
plan-ready = Zacznij od gotowego zestawu
plan-own = Albo wpisz własny
plan-replace-sure = „{ $set }” zastąpi to, co wpisano.
plan-replace = Zastąp
plan-keep = Zostaw moje
plan-ideas-heading = { $of ->
        [seats] Kandydaci
       *[money] Pomysły
    }
plan-name = Nazwa
plan-add = Dodaj wiersz
plan-remove = Usuń wiersz { $letter }
plan-most = Limit wyborów na karcie
plan-any = bez limitu
plan-begin = Zacznij głosowanie
plan-voids-codes = Jeśli je zmienisz, kody widoczne już na telefonach stracą ważność.
plan-too-long = Liczba znaków: { $found }, a może być najwyżej { $limit }.
plan-no-name = Wiersz { $letter } ma koszt, ale nie ma nazwy.
plan-name-twice = Nazwa „{ $name }” występuje dwa razy.
plan-too-dear = Pomysł „{ $name }” kosztuje więcej niż cały budżet, więc nie może wygrać.
plan-ideas = Do głosowania potrzeba od 2 do { $limit } { $of ->
        [seats] kandydatów.
       *[money] pomysłów.
    }
class-change = Zmień pomysły lub zasady
plan-heading = Nad czym będziecie głosować?
plan-voters = Ilu mniej więcej głosujących
plan-paste = Możesz wkleić wiersze z arkusza.
plan-more = Więcej ustawień
plan-tickets = Każdy głosujący potrzebuje biletu
plan-next = Dalej: zasady
idea-details = Zdjęcie i opis
idea-needs = Potrzebuje około { $voters } { $voters ->
        [one] głosu
       *[other] głosów
    }
idea-description = Opis
idea-proposer = Autor pomysłu
idea-by = Zgłasza: { $proposer }
idea-picture = Wybierz zdjęcie
idea-no-picture = Usuń zdjęcie
picture-unreadable = Przeglądarka nie potrafi otworzyć tego obrazu. Zapisz go jako JPEG lub PNG.
agree-ask = Uzgodnijcie zasady
agree-about = Przeczytajcie to razem. Od pierwszego głosu nie będzie można tego zmienić.
agree-heading = Jak liczymy głosy
agree-choice = { $choice ->
       *[as-recommended] Równe udziały, wersja zalecana
        [taught] Równe udziały, jak na lekcji
        [most-votes] Decyduje liczba głosów
    }
agree-raise = Jeśli zostaje dość na kolejnego zwycięzcę, wszystkie udziały rosną po równo i liczymy od nowa. { $of ->
        [seats] Zwycięzców nigdy nie jest więcej niż miejsc
       *[money] Zwycięzcy nigdy nie kosztują więcej, niż wynosi budżet
    }.
agree-fill = { $of ->
        [seats] Wolne jeszcze miejsce dostaje kandydat z największą liczbą głosów.
       *[money] Pozostałe pieniądze trafiają do pomysłów, na które wystarczą, { $per_cost ->
            [yes] najpierw do tych, które mają najwięcej głosów w stosunku do kosztu.
           *[no] najpierw do tych, które mają najwięcej głosów.
        }
    }
agree-ranks = Gdy sumujemy głosy, wyższe miejsce na karcie liczy się bardziej.
agree-points = Gdy sumujemy głosy, każdy punkt liczy się jak jeden głos.
agree-minimum = To, czego nikt nie wybrał, nie może wygrać.
agree-tickets = Każdy bilet to jeden głos. Użyty ponownie z tymi samymi wyborami liczy się raz. Jeśli wybory się różnią, nie liczy się żadna z jego kart.
agree-open = Zgoda: otwórz głosowanie
agree-print = Drukuj zasady i pomysły
agree-back = Wróć do pomysłów
unspent-label = Niewydane pieniądze
unspent-name = { $unspent ->
       *[kept] Czekają na następne głosowanie
        [returned] Wracają do wspólnej kasy
    }
unspent-fate = Niewydane pieniądze { $unspent ->
       *[kept] czekają na następne głosowanie
        [returned] wracają do wspólnej kasy
    }.
unspent-amount = Zostaje { $left }.
unspent-none = Cały budżet został wydany.

## Tickets

tickets-heading = Bilet dla każdego głosującego
tickets-about = Bilet działa raz, a potem pozwala znaleźć paragon. Twórz bilety grupami, na przykład klasa po klasie.
tickets-group = Grupa, np. klasa
tickets-count = Ile
tickets-make = Utwórz bilety
tickets-slips = Drukuj bilety
tickets-ballots = Drukuj karty papierowe
tickets-links = Zapisz osobiste linki
tickets-shuffle = Wydrukowane bilety służą do głosowania na ekranie. Każdy bilet rozdaj tylko w jednej formie i najpierw je potasuj, żeby nikt nie wiedział, kto ma który.
tickets-next = Dalej: zbierz głosy
tickets-first = Nikt nie może jeszcze głosować. Najpierw utwórz bilety.
tickets-too-many = Głosowanie może mieć łącznie najwyżej { $limit } biletów.
slip-about = Twój bilet do głosowania. Nikomu go nie pokazuj i zachowaj go: znajdziesz nim potem swój paragon.
ticket-type = Wpisz swój bilet
ticket-go = Przejdź do karty
ticket-length = Bilet ma { $length } liter i cyfr, a tu wpisano { $found }.
ticket-slip = To nie jest bilet do tego głosowania. Sprawdź, czy nie ma literówki.
ticket-unknown = Do tego głosowania nie utworzono takiego biletu.
ticket-used = Ten bilet został już użyty.
ticket-cancelled = Ten bilet unieważniono, więc nie daje głosu.
ticket-unnumbered = Karta bez numeru
ticket-cancel-heading = Unieważnij bilet lub kartę
ticket-cancel-about = Żadna karta z unieważnionym biletem się nie liczy, gdziekolwiek ją oddano. Punkt głosowania o tym nie wie i nadal ją przyjmie.
ticket-cancel-which = Numer, bilet lub kod
ticket-cancel = Unieważnij
ticket-is-cancelled = { $ticket }: unieważniono.{ $was_used ->
        [yes] {" "}Bilet był użyty, a jego karta się nie liczy.
       *[no] {""}
    }
ticket-restore = Przywróć
ticket-twice-heading = Bilety użyte dwa razy
ticket-twice = { $ticket }: { $is_counted ->
        [yes] wybory są takie same, więc liczy się raz.
       *[no] wybory się różnią, więc żadna z kart się nie liczy.
    }
ticket-clashes = { $ticket } ma też inną kartę z innymi wyborami, więc żadna się nie liczy.
ticket-replace = Unieważnij go i utwórz nowy bilet

## Collecting

class-ways = Sposoby głosowania
class-way = { $way ->
       *[device] To urządzenie
        [phones] Telefony
        [paper] Papier
        [stations] Punkty głosowania
        [home] Z domu
    }
class-way-about = { $way ->
       *[device] Głosuje się tu po kolei. Nikt nie widzi wcześniejszej karty.
        [phones] Uczniowie skanują kod QR. Każdy telefon podaje krótki kod, który wpisujesz, wklejasz lub skanujesz.
        [paper] Wydrukuj karty. Odczyta je kamera albo wpiszesz je ręcznie.
        [stations] Dowolny laptop zbiera głosy, także bez sieci. Potem dodajesz jego urnę.
        [home] Wyślij osobiste linki i wklej odpowiedzi z poczty lub czatu.
    }
class-mix = Wybierz jeden sposób albo połącz kilka. Wyniku nie widać, dopóki nie zamkniesz głosowania.
class-count = { $count ->
        [0] Nie ma jeszcze kart
        [one] Na razie 1 karta
        [few] Na razie { $count } karty
       *[many] Na razie { $count } kart
    }
class-overview = Wszystkie sposoby
phones-scan = Zeskanuj, aby zagłosować
phones-qr = Kod QR z adresem karty
phones-link = Otwórz kartę
phones-too-long = To za dużo jak na kod QR. Wyślij link.
phones-local = Ten adres działa tylko na tym komputerze. Inne urządzenia potrzebują opublikowanej strony.
phones-take = Zbierz kody
phones-codes = Wpisz lub wklej kody
phones-add = Dodaj
phones-camera = Skanuj kamerą
phones-camera-stop = Wyłącz kamerę
phones-camera-view = Obraz z kamery
phones-camera-failed = Nie udało się włączyć kamery. Zezwól na nią w przeglądarce albo użyj innego sposobu.
phones-take-back = Wycofaj ją
turnout-heading = Frekwencja
turnout-group = Grupa
turnout-no-group = Bez grupy
turnout-of = { $voted } z { $tickets }
close = Zamknij głosowanie
close-sure = Czy dodano wszystkie urny, karty i odpowiedzi? Policzy się tylko to, co już jest.
close-surely = Tak, zamknij
close-not-yet = Jeszcze nie
intake-new = Nowe karty: { $count }.
intake-known = Przyjęte już wcześniej: { $count }.
intake-line = Wiersz { $line }: { $cause }
intake-after = Po „{ $before }”: { $cause }
intake-file = { $name }: { $cause }
intake-more = Kolejne odrzucone: { $count }.
intake-none = Nie ma tu żadnej karty. Urna to plik z końcówką .purse, a odpowiedź to długie słowo zaczynające się od PURSE.
ballot-unfit = Te zaznaczenia nie pasują do karty tego głosowania.
secret-show = Pokaż, co wpisuję
camera-blurred = Obraz jest tu rozmyty, żeby inni nie mogli go odczytać. Kamera widzi go ostro.

## The ballot

vote-how = { $kind ->
       *[approval] Zaznacz wszystko, co Ci się podoba.
        [score] Daj każdej pozycji od 0 do 5 punktów.
        [ranked] Zaznaczaj po kolei, zaczynając od faworyta.
    }
vote-how-paper = { $kind ->
       *[approval] Postaw krzyżyk w kratce przy wszystkim, co Ci się podoba.
        [score] Postaw jeden krzyżyk w wierszu, aby dać od 1 do 5 punktów, albo żadnego dla 0.
        [ranked] Postaw krzyżyk w kolumnie 1 przy faworycie, w kolumnie 2 przy następnym i tak dalej.
    }
vote-most = Wybierz najwyżej { $most }.
vote-budget = { $of ->
        [seats] Obsadzamy { $budget }.
       *[money] Mamy do wydania { $budget }.
    }
vote-nickname = Pseudonim, jeśli chcesz. Klasa zobaczy go przy Twoich wyborach.
vote-cast = Oddaj głos
vote-cast-blank = Oddaj pustą kartę
vote-thanks = Twoja karta jest przyjęta
vote-next = Następna osoba
vote-show-code = Pokaż mój kod
vote-blank-sure = Nic nie wybrano. Wybierz coś albo naciśnij jeszcze raz, aby oddać pustą kartę.
ballot-too-many = Wybrano { $chosen }, a na karcie można wybrać najwyżej { $most }.
nickname-taken = Pseudonim „{ $nickname }” jest już zajęty. Wybierz inny.
code-heading = Pokaż to nauczycielowi
code-qr = Kod QR Twojej karty
code-about = Twój głos liczy się dopiero wtedy, gdy nauczyciel przyjmie ten kod. Nikomu innemu go nie pokazuj.
code-shared-phone = Korzysta z tego urządzenia ktoś jeszcze?
code-another = Daj zagłosować innej osobie
code-length = Kod w tym głosowaniu ma { $length ->
        [one] { $length } znak
        [few] { $length } znaki
       *[many] { $length } znaków
    }, a ten ma { $found }.
code-slip = W tym kodzie jest literówka. Porównaj go z telefonem.
code-other-vote = Ten kod pochodzi z innego głosowania.
vote-several = Wybierz kilka pozycji, żeby Twój głos liczył się także wtedy, gdy faworyt przegra.
vote-keep-ticket = { $has_tickets ->
        [yes] Zachowaj bilet. Znajdziesz nim potem swój paragon.
       *[no] Aby potem znaleźć paragon, zaznacz ponownie swoje wybory albo użyj kodu.
    }
vote-leave = Wyjdź bez głosowania
code-keep = To mój telefon: zachowaj kod na dobę, żeby znaleźć paragon
code-hand-in-first = Najpierw przekaż swoją kartę. To urządzenie ją zapomni.
reply-heading = Jeszcze jeden krok: wyślij
reply-about = Twój głos liczy się dopiero wtedy, gdy organizator dostanie tę odpowiedź. Wyślij ją osobie, od której masz link, chyba że głos jest już oddany: dwie różne karty unieważniają się nawzajem.
reply-send = Wyślij moją kartę
reply-mail = Wyślij e-mailem
reply-subject = Moja karta: { $title }
reply-label = Twoja zaszyfrowana karta
reply-sealed = Jest zaszyfrowana: odczyta ją tylko urządzenie organizatora, nawet na czacie grupowym. Nikomu nie dawaj swojego linku ani biletu.
reply-show = Pokaż ją kamerze organizatora
reply-damaged = Ta zaszyfrowana karta została ucięta lub zmieniona. Poproś o nią ponownie.
reply-other-vote = Ta zaszyfrowana karta pochodzi z innego głosowania.

## Polling stations

stations-too = Użyj kolejnych laptopów jako punktów głosowania
stations-set-up = Przygotuj je
stations-about = Punkt pokazuje tylko kartę, a wyjść z niego można tylko Twoim PIN-em. Nie potrafi odczytać kart, które przechowuje.
stations-make = Utwórz link dla punktów
stations-link = Link dla punktów głosowania
stations-link-about = Otwórz ten link na każdym laptopie. Nie zawiera zdjęć.
stations-file = Zapisz plik dla punktów
stations-file-about = Plik zawiera też zdjęcia. Na każdym laptopie wejdź na { $site } i tam otwórz plik.
stations-boxes = Dodaj ich urny
stations-boxes-about = Odblokuj punkt, aby dostać jego urnę. Dodawaj urny w dowolnej kolejności i dowolnie często: żadna karta nie policzy się dwa razy.
stations-add = Dodaj plik urny
station-heading = Punkt głosowania
station-begin = Głosowanie na tym urządzeniu
station-holds = Karty w urnie tego punktu: { $count }.
station-offline = { $is_ready ->
        [yes] Ten laptop jest gotowy do pracy bez sieci.
       *[no] Ten laptop nie jest jeszcze gotowy do pracy bez sieci. Nie rozłączaj go, dopóki ten napis się nie zmieni.
    }
station-delete = Usuń ten punkt
station-delete-sure = Jego urna zniknie. Upewnij się, że organizator już ją dodał.
box-about = Policzą się dopiero wtedy, gdy organizator doda urnę.
box-save = Zapisz urnę do pliku
box-show = Pokaż urnę kamerze
box-qr = Kod QR z częścią urny
box-part = Część { $part } z { $parts }. Trzymaj to przed kamerą organizatora, aż odczyta wszystkie.
box-partly = Odczytane części urny: tylko { $read } z { $parts }. Trzymaj ją dalej przed kamerą.
box-whole = Odczytano całą urnę.
box-no-vote = Ten plik nie zawiera kart z żadnego głosowania na tym urządzeniu. Urnę dodaje się na urządzeniu organizatora.
pin-cannot-lock = Ta przeglądarka nie może zapisać blokady, więc odświeżenie strony by ją zdjęło. Użyj innej przeglądarki lub urządzenia.
box-which-copy = To urządzenie ma więcej niż jedną kopię tego głosowania. Wejdź we właściwą i tam dodaj urnę.
pin-label = PIN organizatora
pin-choose = Wybierz PIN: co najmniej 4 cyfry
pin-short = PIN składa się z samych cyfr, co najmniej { $digits }.
pin-wrong = To nie ten PIN.
pin-wait = Odczekaj kilka sekund i spróbuj ponownie.
pin-show = Pokaż PIN
pin-lock-heading = Najpierw zablokuj to urządzenie
pin-lock-about = Common Purse będzie pokazywać na tym urządzeniu tylko stronę dla głosujących, dopóki ktoś znów nie wpisze PIN-u.
pin-lock = Zablokuj i zacznij
pin-leave = Dla organizatora
pin-unlock = Odblokuj
pin-forgotten = Nie pamiętam PIN-u
pin-forgotten-wait = Ktoś chce odblokować to urządzenie bez PIN-u. Odblokuje się, jeśli ten komunikat pozostanie tu przez { $minutes } minut.
pin-stay = Nie odblokowuj

## From home

home-links = Wyślij osobiste linki
home-links-about = Każdy link zawiera jeden bilet, więc wysyłaj go jednej osobie, nigdy grupie.
home-copy = Kopiuj jego link
home-copied = Skopiowano: { $ticket }. Wklej do wiadomości, a potem skopiuj następny.
home-message = Oto Twój osobisty link do głosowania „{ $title }”. Głosuj tylko raz i nie przekazuj go dalej. Biletem { $ticket } znajdziesz potem swój paragon.
home-table = Zapisz wszystkie jako tabelę
home-replies = Przyjmij odpowiedzi
home-paste = Wklej tu dowolnie dużo poczty lub czatu
home-read = Znajdź karty
home-files = Dodaj zapisaną pocztę lub czat
links-number = Numer biletu
links-ticket = Bilet
links-link = Osobisty link
forms-heading = Użyj Formularzy Google lub Microsoft Forms
forms-about = Głosujący nadal potrzebują biletów. Karty nie są wtedy szyfrowane: może je odczytać właściciel formularza i ta firma.
forms-show = Pokaż teksty do wklejenia
forms-first = Pierwsze pytanie: krótka odpowiedź, wymagane
forms-second = Drugie pytanie: { $kind ->
       *[approval] pola wyboru lub wybór wielu odpowiedzi
        [score] siatka lub skala Likerta z kolumnami od 0 do 5
        [ranked] ranking lub siatka z kolumnami 1, 2, 3 i tak dalej
    }
forms-how = { $kind ->
       *[approval] Zaznacz wszystko, co Ci się podoba.
        [score] Daj każdej pozycji od 0 do 5 punktów.
        [ranked] Ułóż je po kolei, zaczynając od faworyta.
    }
forms-options = Jego opcje lub wiersze. Zostaw litery w nawiasach.
forms-back = Potem otwórz odpowiedzi jako arkusz, skopiuj go w całości i wklej powyżej jak każdą odpowiedź.
forms-no-ticket = W tym wierszu nie ma biletu z tego głosowania. Może zawiera literówkę.
forms-no-choices = Nie znaleziono wyborów dla tego wiersza. Skopiuj cały arkusz, z pierwszym wierszem.
forms-cell = „{ $text }” nie jest liczbą od 0 do { $most }.

## Paper

paper-print = Drukuj karty
paper-keep = Zostaw tak, jak jest
paper-in = Albo wpisz je ręcznie
paper-type = Wpisz kartę i naciśnij Enter
paper-how = { $kind ->
       *[approval] Wpisz numer karty i zaznaczone litery, np. „7 AB”.
        [score] Wpisz numer karty, a potem każdą literę z punktami, np. „7 A5 B2”.
        [ranked] Wpisz numer karty i litery po kolei, od faworyta, np. „7 BA”.
    } Kreska oznacza pustą kartę.
paper-empty = Wpisz też litery albo kreskę, jeśli karta jest pusta.
paper-letter = Nie ma litery „{ $letter }”. Są litery od A do { $last }.
paper-letter-twice = Litera { $letter } występuje dwa razy.
paper-points = Przy literze { $letter } podaj punkty, od 0 do { $most }.
paper-make = Utwórz karty
paper-page = Strona { $page } z { $pages }
paper-read = Odczytaj karty
paper-read-about = Pokazuj kamerze kartę po karcie albo upuść tu zdjęcia lub skany. Wszystkie cztery kółka muszą być widoczne. Żaden obraz nie opuszcza tego urządzenia.
paper-photos = Wybierz zdjęcia lub skany
paper-progress = Przejrzane obrazy: { $done } z { $all }
paper-apart = Oddzielaj pomysły spacją.
paper-no-number = Najpierw wpisz numer karty.
paper-taken = { $ticket }: przyjęto. Liczba wyborów: { $chosen }.
print-staple = Liczba stron każdej karty: { $pages }. Przed tasowaniem zepnij strony z tym samym numerem.
paper-both = Pierwsza: { $first }. Ta: { $second }.
paper-show-both = Pokaż zaznaczenia obu
paper-show-whole = Pokaż całą stronę
paper-mistake = Aby cofnąć krzyżyk, przekreśl jedną linią kratkę i nazwę.
paper-pdf-unread = Części lub wszystkich stron tego pliku PDF nie udało się otworzyć. Zeskanuj ponownie w kolorze, w szarościach albo do JPEG.
paper-pdf-page = { $name }, strona { $page }
paper-dealt-with = Załatwione
paper-known = { $ticket }: przyjęto już wcześniej.
paper-page-taken = { $ticket }: odczytano stronę { $page }.
paper-unfinished = { $ticket }: karta nie jest jeszcze przyjęta. Odczytaj ją ponownie w całości albo ją wpisz.
paper-unsettled = { $ticket }: karta jest przyjęta, ale późniejszy odczyt budził wątpliwości. Odczytaj ją ponownie w całości albo ją wpisz.
paper-pages-blank = Na żadnej stronie nie znaleziono zaznaczenia. Obejrzyj kartę i wpisz ją.
paper-pages-ranks = Miejsca nie idą po kolei: 1, 2, 3. Obejrzyj kartę i wpisz ją.
paper-unread = { $is_all ->
        [yes] Nie udało się tu odczytać żadnej karty z tego głosowania.
       *[no] Jednej karty na tym obrazie nie udało się odczytać.
    } Rozprostuj ją i zrób zdjęcie z bliska, ze wszystkimi czterema kółkami. Możesz ją też wpisać.
paper-other-vote = Tę kartę wydrukowano do innego głosowania.
paper-which-vote = Aby odczytać karty papierowe, wejdź najpierw w ich głosowanie, gdy jest otwarte.
paper-waiting = Karty, które czekają na Ciebie: { $count }.
paper-look = Sprawdź kartę: { $ticket }
paper-doubt = { $doubt ->
       *[unclear] Co głosujący miał tu na myśli?
        [blank] Nie znaleziono zaznaczeń. Jeśli karta nie jest pusta, pomiń ją i wpisz ręcznie.
        [too-many] Wygląda na to, że wyborów jest za dużo. Które zaznaczenia są prawdziwe?
        [ranks] Miejsca chyba nie idą po kolei: 1, 2, 3. Co głosujący miał na myśli?
    }
paper-picture = Ten fragment karty
paper-is-marked = { $is_marked ->
        [yes] Wybrane
       *[no] Niewybrane
    }
paper-take = Zatwierdź kartę
paper-leave-out = Pomiń
paper-differs = Karta z tym numerem jest już przyjęta, z innymi zaznaczeniami.
paper-replace = Zastąp ją tą
paper-keep-first = Zostaw pierwszą
print-about = { $what ->
       *[slips] Wydrukuj bilety, rozetnij je i potasuj.
        [ballots] Drukuj jednostronnie, rozetnij karty i potasuj je.
        [receipts] Wydrukuj paragony i rozetnij je. Złóż każdy wzdłuż kropek drukiem do środka, żeby było widać tylko numer.
    }
print-secret = Prawdziwe widać tylko na wydruku, więc nie drukuj, gdy inni widzą Twój ekran.

## The result

reveal-receipts = Znajdź swój paragon
reveal-reopen = Zbierz więcej kart
reveal-scan = Zeskanuj, by zobaczyć swój paragon
reveal-qr = Kod QR z adresem wyniku
reveal-link = Otwórz paragony
own-recall = Już go nie mam
closed-count = Zamknięte. Ważne karty: { $count }
assembly-only-here = tylko według liczby głosów
closed-left-out = Karty, które odczytywano, ale ich nie przyjęto i nie policzono: { $count }.
closed-about = Wynik jest jeszcze ukryty. Ogłoszenie pokazuje zwycięzców po kolei.
closed-peek = Pokaż mi wynik teraz, żeby wydrukować plakat
closed-back = Wróć do wyniku
closed-stage = Zobacz każde konto, runda po rundzie
closed-results = Sprawdź i wyeksportuj liczenie
reopen-about = To na wypadek karty oddanej na czas, ale niedodanej. Zwycięzcy mogą się zmienić, a plakat i link do paragonów trzeba będzie zrobić od nowa.
reopen-surely = Otwórz głosowanie ponownie
assembly-start = Zacznij ogłaszać wynik
assembly-contrast-first = Najpierw pokaż, co dałaby sama liczba głosów
assembly-winner = Zwycięzca nr { $number }
assembly-spent = Dotąd wykorzystano: { $spent } z { $budget }
assembly-purses = Złotem zaznaczono, ile każdy może jeszcze wydać.
assembly-compare = Porównaj z liczbą głosów
assembly-leave = Zakończ ogłaszanie
assembly-not-result = Tylko porównanie
assembly-most-votes = { $differs ->
        [yes] Tacy byliby zwycięzcy według liczby głosów
       *[no] Według liczby głosów zwycięzcy byliby ci sami
    }
announce-raised = Wiele wybranych pozycji przegra, więc część udziałów leżałaby odłogiem. Dlatego każdy może użyć do { $share }, a nie { $base }.
announce-price = { $payers ->
        [one] Jeden zwolennik płaci { $price }.
       *[other] Płacący zwolennicy ({ $payers }) dają po { $price }{ $even ->
            [yes] .
           *[no] {" "}albo tyle, ile im zostało.
        }
    }
announce-shares = Zwolennicy, którzy płacą za to ze swoich udziałów: { $payers } z { $supporters }.
announce-leftover = { $of ->
        [seats] To miejsce zostało wolne, więc nikt nie płaci ze swojego udziału.
       *[money] Płacimy za to z pozostałych pieniędzy, a nie z czyjegoś udziału.
    }
announce-short = { $had_paid ->
        [yes] Zwolennicy zapłacili już za innych zwycięzców i zostało im { $held } z potrzebnych { $cost }
       *[no] Za mało zwolenników: ich udziały dały { $held } z potrzebnych { $cost }
    }
groups-with-others = { $group } i małe grupy
announce-filled = { $of ->
        [seats] Udziały nie wystarczyły na kolejne miejsca, więc o reszcie zdecydowała liczba głosów:
       *[money] Gdy udziały na nic już nie starczały, resztę dostało to, co się jeszcze mieściło, { $per_cost ->
            [yes] według głosów w stosunku do kosztu
           *[no] według liczby głosów
        }:
    } { $winners }.
announce-was-raised = Aby mniej zostało niewykorzystane, każdy udział podniesiono z { $base } do { $share }.
announce-no-room = Po wcześniejszych zwycięzcach zostało tylko { $left } z potrzebnych { $cost }
announce-no-votes = Brak głosów
announce-short-of-power = { $had_paid ->
        [yes] Zwolennicy zużyli siłę głosu na innych zwycięzców
       *[no] Za mało zwolenników na jedno miejsce
    }
announce-reach = { $would ->
        [yes] Głosujący, którzy dostaliby coś ze swoich wyborów: { $served } z { $voters }.
       *[no] Głosujący, którzy dostali coś ze swoich wyborów: { $served } z { $voters }.
    }
groups-heading = Co dostała każda grupa
groups-voters = Część głosujących
groups-money = { $of ->
        [seats] Część miejsc
       *[money] Część wydatków
    }
groups-about = Każdego zwycięzcę dzielimy po równo między wszystkich, którzy go wybrali. Grupy, która ma mniej niż { $least } kart, nigdy nie pokazujemy osobno.
print-poster = Plakat
print-letter = List
letter-dear = Drodzy Państwo!
letter-voted = Dziękujemy za udział. Według ustalonych wcześniej zasad zdecydowaliśmy, jak { $of ->
        [seats] obsadzić
       *[money] wydać
    } { $budget }. Oddanych głosów: { $voters }.
letter-rule = { $has_shares ->
        [yes] Każdy głosujący miał równy udział w { $of ->
            [seats] sile głosu
           *[money] pieniądzach
        } na własne wybory. Kto zapłacił za jednego zwycięzcę, miał mniej na następnego.
       *[no] Wygrywało to, co miało najwięcej głosów, dopóki starczało { $of ->
            [seats] miejsc
           *[money] pieniędzy
        }.
    }
letter-end = Każdy, kto głosował, może poprosić o swój paragon. Widać na nim, co stało się z każdym jego wyborem.
receipts-heading = Paragony
receipts-here = Na tym urządzeniu
receipts-print = Na papierze
receipts-print-about = Każdy paragon ma na zewnątrz numer biletu. Daj go tylko osobie, która pokaże ten bilet.
receipt-winners = Zwycięzcy: { $winners }.
receipt-no-ticket = To nie jest bilet ani kod z tego głosowania. Sprawdź, czy nie ma literówki. Sam krótki numer biletu nie wystarczy.
receipt-no-ballot = Nie przyjęto karty z tym biletem lub kodem, więc żadnej nie policzono.
receipt-contradicted = Tego biletu użyto więcej niż raz, z różnymi wyborami. Żadnej z jego kart nie policzono.
own-ticket = Twój bilet lub kod
own-for-these = Pokaż paragon dla tych wyborów
own-hide = Ukryj mój paragon
own-forget = Zapomnij mój kod
run-unsaved-do = { $is_locked ->
        [yes] Zawołaj teraz organizatora.
       *[no] Zapisz teraz głosowanie albo urnę do pliku.
    }
