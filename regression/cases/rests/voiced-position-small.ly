\version "2.24.0"
\header {
  texidoc = "With a small `voiced-position', whole and half rests go to the nearest line on the
side of their voice."
}
rests = { r1 r2 r4 r }
\new Staff <<
  { \voiceTwo \override Rest.voiced-position = 1 \rests \override Rest.voiced-position = 2 \rests
    \override Rest.voiced-position = 3 \rests }
>>
\new Staff { \voiceOne \override Rest.voiced-position = 1 \rests
  \override Rest.voiced-position = 3 \rests }
\new Staff \with { \override StaffSymbol.line-positions = #'(-4 -1 0 1 4) }
  { \voiceOne \override Rest.voiced-position = 2 \rests \voiceTwo \rests }
