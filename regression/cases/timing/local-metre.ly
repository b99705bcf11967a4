\version "2.26.0"
\header { texidoc = "The lower staff has a bar of 9/8, beamed in threes, in the time of 3/4; then both are in 3/4." }
<<
  \new Staff { \time 3/4 e''4 d'' c'' | b'2. }
  \new Staff {
    \scaleDurations 2/3 { \context Staff \polymetric \time 9/8 c'8 e' g' b d' g' a c' f' } |
    \context Staff \polymetric \default g8 b d' g' d' b
  }
>>
