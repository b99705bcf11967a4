\version "2.24.0"
\header { texidoc = "Pan, balance, expression, reverb and chorus are sent when they change." }
\score {
  \new Staff \with { midiPanPosition = #LEFT midiReverbLevel = 0.5 } {
    c'2 \set Staff.midiExpression = 0.25 \set Staff.midiBalance = 0.5 d'2
    \set Staff.midiChorusLevel = 1 e'2
  }
  \midi { }
}
