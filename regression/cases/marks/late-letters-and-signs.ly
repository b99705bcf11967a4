\version "2.24.0"
\header {
  texidoc = "Marks count past Z, segni and codas past two; a jump says how often it is taken; a
    tempo stands over its note or signature."
}
{
  \mark #25 c'1 \mark \default 1 \mark #51 1 \set Score.rehearsalMarkFormatter =
    #format-mark-alphabet \mark #27 1 \mark #52 1 |
  \segnoMark 2 1 \segnoMark 3 1 \codaMark 2 1 \codaMark 3 1 \break
  \repeat segno 3 { d'1 } \break
  \tempo 4 = 60 g'1 \tempo "Più" g'1 \time 3/4 \tempo 2. = 40 2.
}
