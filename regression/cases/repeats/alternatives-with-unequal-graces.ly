\version "2.24.0"
\header {
  texidoc = "An alternative has one bracket, though its voices open with grace notes of different
    lengths."
}
<<
  \new Staff \repeat volta 2 {
    g'1 \alternative { \volta 1 { \grace { c''16 b' } a'1 } \volta 2 { b'1 } }
  }
  \new Staff \repeat volta 2 {
    e'1 \alternative { \volta 1 { \grace g'16 f'1 } \volta 2 { g'1 } }
  }
>>
