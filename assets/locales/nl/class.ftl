# Model-made translation. Corrections are welcome: see docs/languages.md.

ready-currency = €

paper-number = Nr. { $number }

## The projector, slides and course pages

projector = Beamer
projector-leave = Beamerstand sluiten
projector-guess = Pauzeer om elke winnaar te raden
share-slides = Voor dia’s en lespagina’s
slide-svg = Dit beeld als SVG
slide-png = Afbeelding opslaan
slide-gif-working = Beeld { $frame } van { $frames } wordt getekend…
slide-gif-captions = Met bijschriften
slide-gif = De animatie als GIF
slide-film = De animatie als pagina
slide-film-about = Eén HTML-bestand dat in elke browser afspeelt, zonder deze site.
slide-failed = Het plaatje kon niet worden gemaakt.
embed-code = Code voor een iframe
embed-copy = Code kopiëren
embed-open = Open in Common Purse
