\version "2.24.0"
\header {
  texidoc = "Scripts, slurs and texts beside joined cross-staff stems are placed as for stems that
run between staves."
}
\new PianoStaff \with { \consists #Span_stem_engraver } <<
  \new Staff { \stemUp e'4^"up" f'( g') a'-> | \stemDown \crossStaff { c'4_"x" d'_( e') f'_> } }
  \new Staff {
    \clef bass \stemUp \crossStaff { g4^"y" a^( b) c'^> } | \stemDown g,4_"down" a,( b,) c-> }
>>
