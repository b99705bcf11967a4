\version "2.26.0"
\header { texidoc = "The first line runs through the clef to the next note; the second stops before the clef." }
\new Voice \with { \consists Duration_line_engraver } {
  e'2\- \clef alto e'
  \override DurationLine.bound-details.right.end-on-break-align-group = ##t
  e'2\- \clef tenor e'
}
