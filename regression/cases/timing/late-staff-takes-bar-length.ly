\version "2.24.0"
\header {
  texidoc = "A staff that enters with its own timekeeper takes the length that the score's bars
    have then."
}
<<
  \new Staff { c''1 \set Timing.measureLength = #(ly:make-moment 1/2) d''2 e'' f'' }
  { \skip 1*3/2 \new Staff \with { \consists Timing_translator } { g'2 a' } }
>>
