\version "2.24.0"
\header { texidoc = "A frame surrounds the rest, and a line leads to its text." }
\new Voice \with { \consists Balloon_engraver } {
  g'4 \balloonGrobText Rest #'(2 . 3) "silence" r a'2
}
