\version "2.24.0"
\header {
  texidoc = "Swing divides each beat by its weights, and leaves alone what a tuplet or a long note
    spans."
}
\include "swing.ly"
\score {
  \applySwing 8 #'(3 2 1) { c'8 d' e' f'4 g'8 a'8 b'4 c''4. \tuplet 3/2 { c'8 d' e' } f'8 g'16 a'
    b'8 c''8 }
  \midi { }
}
