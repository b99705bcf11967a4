\version "2.24.0"
\header {
  texidoc = "On a staff of two lines a short bar line is set lower, and a dashed one has a single
    gap."
}
\new Staff \with {
  \override StaffSymbol.line-count = 2
  \override BarLine.bar-extent = #'(-0.5 . 0.5)
} { b'1 \bar "," b' \bar "!" b' }
