\version "2.24.0"
\header { texidoc = "A tuplet's number is printed once for chords, and twice for separate voices." }
\partCombine
  \relative { \tuplet 3/2 { c''4 d e } \tuplet 3/2 { f2 e4 } | d1 }
  \relative { \tuplet 3/2 { a'4 b c } \tuplet 3/2 { a4 g2 } | b1 }
