\version "2.24.0"
\header {
  texidoc = "Staves of one remove-layer stay together, and give way to a single staff of a lower
    layer; a staff without a layer displaces none."
}
\paper { line-width = 50 indent = 0 }
layer = #(define-scheme-function (number) (scheme?)
  #{ \with { \RemoveAllEmptyStaves \override VerticalAxisGroup.remove-layer = #number } #})
\new StaffGroup \with { \consists Keep_alive_together_engraver } <<
  \new Staff \with \layer 1 { R1 \break c''1 }
  \new Staff \with \layer 2 { e'1 e'1 }
  \new Staff \with \layer 2 { R1 R1 }
  \new Staff \with { \RemoveAllEmptyStaves } { \clef bass c1 c1 }
>>
