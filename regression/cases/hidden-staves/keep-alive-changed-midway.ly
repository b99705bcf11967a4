\version "2.24.0"
\header {
  texidoc = "A change of keepAliveInterfaces holds from there on: rests keep the staff on the
    third line, but not on the second."
}
\paper { line-width = 50 indent = 0 }
<<
  \new Staff { c''1 \break d''1 \break e''1 }
  \new Staff \with { \RemoveEmptyStaves } {
    r1 r1 \set Staff.keepAliveInterfaces = #'(rest-interface) r1
  }
>>
