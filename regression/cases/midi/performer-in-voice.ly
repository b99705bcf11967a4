\version "2.24.0"
\header { texidoc = "With the Staff_performer in the voices, each has an instrument of its own." }
\score {
  \new Staff <<
    \new Voice \with { midiInstrument = "trumpet" } { g'1 }
    \new Voice \with { midiInstrument = "trombone" } { c'1 }
  >>
  \midi { \context { \Staff \remove Staff_performer } \context { \Voice \consists Staff_performer } }
}
