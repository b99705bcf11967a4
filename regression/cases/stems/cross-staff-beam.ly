\version "2.24.0"
\header { texidoc = "The lower quavers hang from the upper staff's beam, and have no beam or flag of their own." }
\new PianoStaff \with { \consists #Span_stem_engraver } <<
  \new Staff { \stemUp f'8 e' d' c' e'2 }
  \new Staff { \clef bass \stemUp \crossStaff { a8 g f e g2 } }
>>
