\version "2.24.0"
\header { texidoc = "Where staves disagree on the length of the last ending, the longer counts." }
<<
  \new Staff { \repeat volta 2 { g'1 \alternative { { a'1 } { b'1 } } } c''1 d'' }
  \new Staff { \repeat volta 2 { e'1 \alternative { { f'1 } { g'1 a' } } } b'1 }
>>
