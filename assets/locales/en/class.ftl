# For the classroom.

# The currency of the lesson and the ready sets.
ready-currency = $

paper-number = No. { $number }

## The projector, slides and course pages

projector = Projector
projector-leave = Leave projector mode
projector-guess = Pause to guess each winner
share-slides = For slides and course pages
slide-svg = This scene as SVG
slide-png = Save a picture
slide-gif-working = Drawing frame { $frame } of { $frames }…
slide-gif-captions = With captions
slide-gif = The animation as a GIF
slide-film = The animation as a page
slide-film-about = One HTML file that plays in any browser, without this site.
slide-failed = The picture could not be made.
embed-code = Code for an iframe
embed-copy = Copy the code
embed-open = Open in Common Purse
