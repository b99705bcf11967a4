\version "2.24.0"
\header { texidoc = "Every head of a split chord is tied." }
\new Voice \with { \remove "Note_heads_engraver" \consists "Completion_heads_engraver" } {
  \time 3/4 r2 <e' g' c''>1
}
