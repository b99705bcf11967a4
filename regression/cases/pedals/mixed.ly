\version "2.24.0"
\header { texidoc = "In the mixed style, a bracket follows the sign." }
{ \clef bass \set Staff.pedalSustainStyle = #'mixed d2\sustainOn a e b d1\sustainOff }
