\version "2.24.0"
\header {
  texidoc = "A staff that enters late and keeps its own time starts at the score's place in the
    bar, with no bar line there."
}
<<
  \new Staff { c''1 d'' e'' }
  { \skip 2. \new Staff \with { \consists Timing_translator } { g'4 a'2 b' c''1 } }
>>
