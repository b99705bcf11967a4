\version "2.24.0"
\header {
  texidoc = "Lines of lyrics that overlap in time are verses of their staff; one that starts after
    another has ended takes its number."
}
% also write: musicxml
<<
  \new Lyrics = "over" \with { \override VerticalAxisGroup.staff-affinity = #DOWN }
  \new Staff \new Voice = "tune" { c''4 d'' e'' f'' | g''4( f'') e'' d'' | c''1 }
  \context Lyrics = "over" \lyricsto "tune" { Up a -- bove it }
  \new Lyrics \lyricsto "tune" {
    \set stanza = "2." Mer -- ri -- ly so~a -- gain __ \set stanza = "Ref." sing _ now
  }
  \new Lyrics \lyricmode { \skip 2. one4 }
  \new Lyrics \lyricmode { \skip 1*2 end1 }
>>
