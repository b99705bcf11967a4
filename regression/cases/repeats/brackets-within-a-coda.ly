\version "2.24.0"
\header {
  texidoc = "Endings within the first part of a coda form get brackets, not coda signs of their
own, and they letter the bar numbers."
}
\layout {
  \context {
    \Score
    alternativeNumberingStyle = #'numbers-with-letters
    \override BarNumber.break-visibility = #all-visible
  }
}
{
  e'1
  \repeat segno 3 {
    f'1
    \alternative {
      \volta 1,2 { g'1 \alternative { \volta 1 { a'1 } \volta 2 { b'1 } } }
      \volta 3 { }
    }
  }
  c''1
}
