\version "2.24.0"
\header {
  texidoc = "The beams that run through a subdivision show its place in the bar, counted from the
bar line, also in an upbeat to a bar of seven sixteenths."
}
\relative c'' {
  \time 7/16
  \set subdivideBeams = ##t
  \partial 4 c32[ c c c c c c c] |
  c32[ c c c c c c c c c c c c c] |
  c16[ c32 c c16 c c32 c c c c16] |
}
