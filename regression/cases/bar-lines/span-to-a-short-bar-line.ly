\version "2.24.0"
\header { texidoc = "A span bar reaches a bar line of little height." }
\new StaffGroup <<
  \new Staff { b'1 b' }
  \new Staff \with {
    \override StaffSymbol.line-count = 1
    \override BarLine.bar-extent = #'(-0.3 . 0.3)
  } { b'1 b' }
  \new Staff { b'1 b' }
>>
