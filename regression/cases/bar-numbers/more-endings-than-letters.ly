\version "2.24.0"
\header { texidoc = "The bars of the twenty-seventh ending are lettered aa." }
\layout {
  \context {
    \Score
    alternativeNumberingStyle = #'numbers-with-letters
    \override BarNumber.break-visibility = #end-of-line-invisible
  }
}
\repeat volta 27 { g'1 \alternative { \volta #(iota 26 1) a'1 \volta 27 { b'1 b' } } }
