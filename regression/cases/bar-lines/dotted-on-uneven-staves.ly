\version "2.26.0"
\header {
  texidoc = "A dotted bar line keeps within its height, and its dots keep off evenly spaced lines."
}
dotted = { b'1 \bar ";" b'1 }
\new Staff \with { \override BarLine.bar-extent = #'(-1.5 . 1.5) } \dotted
\new Staff \with {
  \override StaffSymbol.line-positions = #'(-2 0)
  \override BarLine.bar-extent = #'(-1.5 . 0.5)
} \dotted
\new Staff \with {
  \override StaffSymbol.line-positions = #'(-4 -1 2 4)
  \override BarLine.bar-extent = #'(-2.5 . 2.5)
} \dotted
