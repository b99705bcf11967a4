\version "2.24.0"
\header { texidoc = "A bracket that is not released ends at the last bar line." }
{ \clef bass \set Staff.pedalSustainStyle = #'bracket d2\sustainOn a,, d1 }
