\version "2.24.0"
\header {
  texidoc = "Lyrics that lean down, followed by lyrics that lean up, give a warning and are still
    set between the staves."
}
<<
  \new Staff { c''2 d'' }
  % expect warning: staff-affinities should only decrease
  \new Lyrics \with { \override VerticalAxisGroup.staff-affinity = #DOWN } \lyricmode { down2 ward }
  \new Lyrics \lyricmode { up2 ward }
  \new Staff { c''2 d'' }
>>
