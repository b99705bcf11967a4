\version "2.24.0"
\header { texidoc = "A plain, a dashed and a zigzag line." }
\new Voice \with { \consists Duration_line_engraver } {
  g'1-\tweak style #'line \- a'-\tweak style #'dashed-line \- b'-\tweak style #'zigzag \- c''
}
