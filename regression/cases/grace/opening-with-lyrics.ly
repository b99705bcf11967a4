\version "2.24.0"
\header {
  texidoc = "Lyrics that follow a voice need no spacer for its opening grace notes, nor does a
part that only holds a setting."
}
<<
  { \set Score.skipBars = ##t }
  \new Staff \new Voice = "tune" { \grace d''8 c''2 d'' }
  \new Lyrics \lyricsto "tune" { one two }
>>
