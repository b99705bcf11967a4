\version "2.24.0"
\header { texidoc = "Each line runs from its head to just before the next note." }
\new Voice \with { \consists Duration_line_engraver } {
  e'2\- a'\- c''\- r
}
