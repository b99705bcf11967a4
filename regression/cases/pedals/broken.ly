\version "2.24.0"
\header { texidoc = "A broken bracket is open at the line break." }
\paper { line-width = 70\mm indent = 0 }
{ \clef bass \set Staff.pedalSustainStyle = #'bracket d1\sustainOn \break a2 e\sustainOff }
