\version "2.24.0"
\header {
  texidoc = "Groups are numbered by their depth, with their names, signs and bar lines; a grand
    staff whose staves have names of their own is a group of parts."
}
% also write: musicxml
\new StaffGroup \with { instrumentName = "All" shortInstrumentName = "A." } <<
  \new GrandStaff <<
    \new Staff \with { instrumentName = "I" midiInstrument = "violin" } { e''1 }
    \new Staff \with { instrumentName = "II" } { c''1 }
  >>
  \new ChoirStaff << \new Staff { g'1 } \new Staff { e'1 } >>
  \new StaffGroup \with { instrumentName = "Solo" } << \new Staff { c'1 } >>
>>
