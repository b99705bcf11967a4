\version "2.24.0"
\header {
  texidoc = "A stem that joins two staves lies where the stems that it joins were moved to."
}
\new PianoStaff \with {
  \consists #Span_stem_engraver
  \override Stem.X-offset = 0.65
  \override Stem.Y-offset = 0.25
} <<
  \new Staff { \stemUp e'4 f' }
  \new Staff { \clef bass \stemUp \crossStaff { g4 a } }
>>
