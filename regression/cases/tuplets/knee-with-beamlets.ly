\version "2.24.0"
\header { texidoc = "Of two middle stems of a kneed tuplet, the number stands by the one whose beamlet leaves it free." }
{ \override Beam.auto-knee-gap = #3 \tuplet 3/2 { g8. e'''16 g8 }
  \tuplet 3/2 { e'''16 g8. e'''16 g } \tuplet 3/2 { g4 e'''8 } r4
  \tuplet 3/2 { g8[ e'''16 g e'''8] } r2. }
