# Model-made translation. Corrections are welcome: see docs/languages.md.

ready-currency = €

paper-number = Nr. { $number }

## The projector, slides and course pages

projector = Beamer
projector-leave = Beamer-Modus beenden
projector-guess = Anhalten und Gewinner raten
share-slides = Für Folien und Kursseiten
slide-svg = Diese Szene als SVG
slide-png = Bild speichern
slide-gif-working = Bild { $frame } von { $frames } wird gezeichnet …
slide-gif-captions = Mit Texten
slide-gif = Animation als GIF
slide-film = Animation als Seite
slide-film-about = Eine HTML-Datei, die in jedem Browser läuft, auch ohne diese Website.
slide-failed = Das Bild ließ sich nicht erstellen.
embed-code = Code für einen iframe
embed-copy = Code kopieren
embed-open = In Common Purse öffnen
