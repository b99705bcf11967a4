\version "2.26.0"
\header {
  texidoc = "With range-collapse-threshold at 2, two passes in a row are shown as a range."
}
\layout { \override Score.VoltaBracket.range-collapse-threshold = 2 }
\repeat volta 3 { g'1 \alternative { \volta 1,2 a'1 \volta 3 b'1 } }
