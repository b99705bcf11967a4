\version "2.24.0"
\header {
  texidoc = "Boxes, discs, glyphs and lines that pass the four edges of the paper are cut off there,
    and those that lie wholly outside leave nothing."
}
\paper {
  paper-width = 60 paper-height = 40 top-margin = 0 left-margin = 0 right-margin = 0
  top-markup-spacing = #'((basic-distance . 0) (padding . 0)) print-page-number = ##f
}
disc = \markup \draw-circle #2 #0 ##t
block = \markup \with-color #red \filled-box #'(-2 . 2) #'(-1.5 . 1.5) #0
sign = \markup \fontsize #6 \musicglyph "scripts.coda"
#(define-markup-command (at layout props places shape) (list? markup?)
   (interpret-markup layout props
     (make-overlay-markup (map (lambda (place) (make-translate-markup place shape)) places))))
\markup \with-dimensions #'(0 . 1) #'(0 . 0) \overlay {
  \at #'((6 . 0.5) (6 . -23) (0.3 . -5) (34 . -5) (-9 . -5) (6 . 9)) \disc
  \at #'((15 . 0.5) (15 . -23) (0.3 . -11) (34 . -11) (45 . -11) (15 . -33)) \block
  \at #'((25 . 0.5) (25 . -23) (0.3 . -18) (34 . -18) (-9 . -18) (25 . -33)) \sign
  \translate #'(-5 . 3) \draw-line #'(45 . -29)
}
