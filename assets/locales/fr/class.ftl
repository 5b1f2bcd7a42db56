# Model-made translation. Corrections are welcome: see docs/languages.md.

ready-currency = €

paper-number = N° { $number }

## The projector, slides and course pages

projector = Projecteur
projector-leave = Quitter le mode projecteur
projector-guess = Pause pour deviner chaque gagnant
share-slides = Pour un diaporama ou une page de cours
slide-svg = Cette vue en SVG
slide-png = Enregistrer une image
slide-gif-working = Dessin de l’image { $frame } sur { $frames }…
slide-gif-captions = Avec les légendes
slide-gif = L’animation en GIF
slide-film = L’animation en page web
slide-film-about = Un seul fichier HTML, lisible dans tout navigateur, sans ce site.
slide-failed = L’image n’a pas pu être créée.
embed-code = Code pour un iframe
embed-copy = Copier le code
embed-open = Ouvrir dans Common Purse
