\version "2.24.0"
\header { texidoc = "Each note goes to the highest string that can play it." }
music = { e,8 g, a, c d f g a b d' e' g' a''2 }
<< \new Staff { \clef "treble_8" \music } \new TabStaff \music >>
