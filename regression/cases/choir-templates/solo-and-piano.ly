\version "2.24.0"
\header {
  texidoc = "A solo stands above the choir, and the piano below it; silent staves are hidden."
}
Time = { s1 \break s1 }
SoloMusic = { e''2 d'' s1 }
SoloInstrumentName = "Cantor"
WomenMusic = { s1 g'2 e' }
PianoRHMusic = { <e' g'>1 q }
PianoDynamics = { s1\p s\f }
PianoLHMusic = { c1 c }
\include "satb.ly"
