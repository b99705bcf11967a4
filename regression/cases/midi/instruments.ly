\version "2.24.0"
\header { texidoc = "Each staff has a channel, and may change its instrument." }
\score {
  <<
    \new Staff \with { midiInstrument = "oboe" } { a'2 \set Staff.midiInstrument = "english horn" d' }
    \new Staff \with { midiInstrument = "cello" } { d1 }
  >>
  \midi { }
}
