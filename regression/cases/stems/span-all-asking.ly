\version "2.24.0"
\header {
  texidoc = "Where every stem of a moment is in `\\crossStaff', they are joined to each other,
upward or downward."
}
\new PianoStaff \with { \consists #Span_stem_engraver } <<
  \new Staff { c''4 \crossStaff { \stemUp a' } c''4 \crossStaff { \stemDown a' } }
  \new Staff { \clef bass s4 \crossStaff { \stemUp e } s \crossStaff { \stemDown e } }
>>
