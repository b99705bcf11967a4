\version "2.24.0"
\header { texidoc = "Stems are joined across the staves also where both ask for it." }
\new PianoStaff \with { \consists #Span_stem_engraver } <<
  \new Staff \crossStaff { \stemUp e'4 f' g'2 }
  \new Staff { \clef bass \crossStaff { \stemUp c4 d e2 } }
>>
