\version "2.24.0"
\header { texidoc = "With the mapping 'voice, each named voice has a channel." }
\score {
  \new Staff << \new Voice = "a" { e''1 } \new Voice = "b" { c''1 } >>
  \midi { \context { \Score midiChannelMapping = #'voice } }
}
