\version "2.24.0"
\header { texidoc = "With no table of pitches, drums are silent." }
\score {
  << \new Staff { c'1 } \new DrumStaff \with { drumPitchTable = ##f } \drummode { bd2 sn } >>
  \midi { }
}
