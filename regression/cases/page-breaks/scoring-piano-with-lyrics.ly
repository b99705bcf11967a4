\version "2.24.0"
\header {
  texidoc = "Systems of several staves with lyrics are estimated with their staves as close as they
    may be, and without the staves that they hide. The demerits of the pages are logged."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { #(set-paper-size "a5") ragged-last-bottom = ##f }
<<
  \new Staff { \repeat unfold 8 d''1 }
  \new Staff \with { \RemoveAllEmptyStaves } \new Voice = "air" {
    R1*2 \break c''2^"dolce" a | g'1 \break a''2 b | c'1 \break R1*2
  }
  \new Lyrics \lyricsto "air" { Sing a song, high and low. }
  \new PianoStaff <<
    \new Staff { e'1\p g' c'''\< e'\f g1 g' e''' c' }
    \new Staff { \clef bass c1 e' g, c,\sustainOn c\sustainOff g' e c }
  >>
>>
