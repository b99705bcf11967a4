\version "2.24.0"
\header {
  texidoc = "With the melody engraver, stems on the middle line follow the notes around them."
}
\new Voice \with { \consists "Melody_engraver" } { a'4 b' b' g' | d'' b' b' c'' }
