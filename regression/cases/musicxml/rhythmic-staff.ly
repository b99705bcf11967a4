\version "2.24.0"
\header {
  texidoc = "Notes without pitch are placed by the lines of their staff, and each drum is an
    instrument."
}
% also write: musicxml
<<
  \new RhythmicStaff { c4 d'8 e r4 f }
  \new DrumStaff \with {
    drumStyleTable = #bongos-style
    \override StaffSymbol.line-positions = #'(-1 1)
  } \drummode { boh4 boh boh boh }
  \new DrumStaff \drummode { <bd hho>4 sn hhc cymc }
>>
