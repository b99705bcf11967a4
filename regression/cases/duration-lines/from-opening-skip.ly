\version "2.24.0"
\header {
  texidoc = "A line starts at a skip, on the middle line; with startAtSkip off it waits for the
    next note."
}
\new Voice \with { \consists Duration_line_engraver } {
  s1\- g'2 a' \set startAtSkip = ##f s1\- e''1 f''
}
