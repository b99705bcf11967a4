\version "2.24.0"
\header { texidoc = "Every head of a chord has its line." }
\new Voice \with { \consists Duration_line_engraver } {
  <e' b' e''>1\- <f' a'>
}
