\version "2.24.0"
\header { texidoc = "Padding spreads the accidentals of a key." }
{ \override Staff.KeySignature.padding = 0.8 \key ees \major g'1 }
