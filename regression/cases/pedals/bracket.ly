\version "2.24.0"
\header { texidoc = "A bracket has a notch at each change." }
{ \clef bass \set Staff.pedalSustainStyle = #'bracket d2\sustainOn a e\sustainOff\sustainOn b
  d1\sustainOff }
