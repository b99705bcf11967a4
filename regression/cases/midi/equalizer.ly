\version "2.24.0"
\header {
  texidoc = "An instrument's dynamics lie within its own range, or within the one that is set."
}
\score {
  <<
    \new Staff \with { midiInstrument = "bassoon" } { c2\pp c\ff }
    \new Staff \with { midiMinimumVolume = 0.5 midiMaximumVolume = 0.6 } { g2\pp g\ff }
  >>
  \midi { }
}
