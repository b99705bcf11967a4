\version "2.24.0"
\header { texidoc = "A name that backs up by more than its width is aligned as a point." }
\paper { ragged-right = ##t indent = 30 }
named = #(define-music-function (side) (number?) #{
  \new Staff \with {
    instrumentName = \markup \with-dimensions #'(0 . -4) #'(0 . 1) "Ob."
    \override InstrumentName.self-alignment-X = #side
  } { g'1 }
#})
<< \named #LEFT \named #CENTER \named #RIGHT >>
