\version "2.26.0"
\header {
  texidoc = "A line runs through a tied note, and the lines before and after the tie stop at the
    next note."
}
\new Voice \with { \consists Duration_line_engraver } {
  g'2\- a' b'2\-~ b' c''2\- d'' e''2\- f''
}
