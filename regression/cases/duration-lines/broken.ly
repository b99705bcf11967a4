\version "2.24.0"
\header { texidoc = "The line goes on after a line break, at the same height." }
\new Voice \with { \consists Duration_line_engraver } {
  e'1\- \break s2 a'
}
