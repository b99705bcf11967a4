\version "2.24.0"
\header {
  texidoc = "Where the staves' own minimum holds them far apart, lyrics between them that lean down
    stay near the lower staff."
}
<<
  \new Staff \with {
    \override VerticalAxisGroup.default-staff-staff-spacing.minimum-distance = 22
  } { c''2 d'' }
  \new Lyrics \with { \override VerticalAxisGroup.staff-affinity = #DOWN } \lyricmode { lean2 down }
  \new Staff { c''2 d'' }
>>
