\version "2.24.0"
\header { texidoc = "One line ends in an arrow, the next in a hook." }
\new Voice \with { \consists Duration_line_engraver } {
  g'1-\tweak bound-details.right.end-style #'arrow \- a'-\tweak bound-details.right.end-style #'hook \- b'
}
