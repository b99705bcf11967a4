\version "2.24.0"
\header {
  texidoc = "Where staves end a bracket with different bar lines, the first one heard counts."
}
<<
  \new Staff \with { measureBarType = "|." } {
    \repeat volta 2 { g'1 \alternative { { a'1 } { b'1 } } } c''1
  }
  \new Staff { e'1 f' g' a' }
>>
