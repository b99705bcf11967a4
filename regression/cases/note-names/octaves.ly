\version "2.24.0"
\header { texidoc = "Octave marks can be added, and accidentals left out." }
tune = { gis,2 c' }
<<
  \new Staff { \clef bass \tune }
  \new NoteNames \with { printOctaveNames = ##t printAccidentalNames = ##f } \tune
>>
