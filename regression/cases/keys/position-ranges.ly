\version "2.24.0"
\header { texidoc = "With a range in sharp-positions, each sharp is shown in every octave in it." }
{ \override Staff.KeySignature.sharp-positions = #'((-5 . 5)) \key d \major d'1 }
