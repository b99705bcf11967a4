\version "2.24.0"
\header { texidoc = "The stem of a cross-staff chord is joined to the stem in the other staff." }
\new PianoStaff \with { \consists #Span_stem_engraver } <<
  \new Staff { \stemDown \crossStaff { e'4 f' g'2 } }
  \new Staff { \clef bass \stemDown g4 a b2 }
>>
