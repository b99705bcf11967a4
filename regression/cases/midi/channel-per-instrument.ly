\version "2.24.0"
\header { texidoc = "With the mapping 'instrument, staves of one instrument share a channel." }
\score {
  <<
    \new Staff \with { midiInstrument = "violin" } { e''1 }
    \new Staff \with { midiInstrument = "viola" } { g'1 }
    \new Staff \with { midiInstrument = "violin" } { c''1 }
  >>
  \midi { \context { \Score midiChannelMapping = #'instrument } }
}
