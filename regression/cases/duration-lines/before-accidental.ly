\version "2.24.0"
\header { texidoc = "The line stops before the accidental of the next note." }
\new Voice \with { \consists Duration_line_engraver } {
  g'1\- gis'
}
