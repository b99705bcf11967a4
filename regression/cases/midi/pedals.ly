\version "2.24.0"
\header { texidoc = "The three pedals have their controllers; a change lifts the pedal first." }
\score {
  { c4\sustainOn e\sustainOff\sustainOn g\sustainOff\unaCorda c'\sostenutoOn c\treCorde\sostenutoOff }
  \midi { }
}
