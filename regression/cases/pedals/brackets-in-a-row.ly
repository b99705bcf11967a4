\version "2.24.0"
\header {
  texidoc = "Pedal brackets of three pedals start, change and end in turn, with flares that differ
    at the two ends."
}
\new Staff \with { pedalSustainStyle = #'bracket pedalUnaCordaStyle = #'mixed } {
  \clef bass \override Staff.PianoPedalBracket.bracket-flare = #'(0.3 . 1.2) \override
    Staff.PianoPedalBracket.edge-height = #'(0.6 . 1.5)
  c4\sustainOn c,\sustainOff g\sustainOn\unaCorda e\sustainOff\sustainOn |
    c4\sustainOff g\treCorde e\sustainOn c\sustainOff |
  \set Staff.pedalSustainStyle = #'mixed c,,4\sustainOn c\sustainOff\sustainOn e\sustainOff
    g\sostenutoOn | c1\sostenutoOff
}
