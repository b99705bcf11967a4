\version "2.24.0"
\header { texidoc = "The signs can have their Italian endings." }
{ \set Staff.ottavationMarkups = #ottavation-ordinals \ottava 1 d'''2 e''' f''' g''' \ottava -1 d
  e f g }
