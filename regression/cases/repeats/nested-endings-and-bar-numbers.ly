\version "2.24.0"
\header { texidoc = "Only the outermost endings restart the count of bars." }
\layout {
  \context {
    \Score
    alternativeNumberingStyle = #'numbers-with-letters
    \override BarNumber.break-visibility = #end-of-line-invisible
  }
}
\repeat volta 4 {
  g'1
  \alternative {
    \volta 1,2,3 {
      a'1
      \alternative {
        \volta 1,2 { b'1 \alternative { \volta 1 e''1 \volta 2 f''1 } }
        \volta 3 c''1
      }
    }
    \volta 4 { d''1 d'' }
  }
}
