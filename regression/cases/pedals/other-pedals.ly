\version "2.24.0"
\header { texidoc = "The soft and the middle pedal are in words." }
{ \clef bass d1\unaCorda a e\treCorde b d\sostenutoOn a e d\sostenutoOff }
