# Model-made translation. Corrections are welcome: see docs/languages.md.

ready-currency = zł

paper-number = Nr { $number }

## The projector, slides and course pages

projector = Projektor
projector-leave = Wyłącz tryb projektora
projector-guess = Pauza na zgadywanie zwycięzcy
share-slides = Na slajdy i strony kursów
slide-svg = Ta scena jako SVG
slide-png = Zapisz obraz
slide-gif-working = Rysowanie klatki { $frame } z { $frames }…
slide-gif-captions = Z podpisami
slide-gif = Animacja jako GIF
slide-film = Animacja jako strona
slide-film-about = Jeden plik HTML, który działa w każdej przeglądarce, bez tej strony.
slide-failed = Nie udało się utworzyć obrazu.
embed-code = Kod ramki iframe
embed-copy = Kopiuj kod
embed-open = Otwórz w Common Purse
