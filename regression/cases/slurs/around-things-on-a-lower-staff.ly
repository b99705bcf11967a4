\version "2.24.0"
\header {
  texidoc = "On a small lower staff, slurs clear accidentals of each kind, dots, ties, inner slurs
    and scripts, above and below, and start from beams."
}
things = {
  c''4( bes''! aeses''? d'') | e'4( fis ges eis') | a'4.( g''8~ g''4.. b'16) | c''2(~ c''4 d''~) |
  d''4\(( a'') g''( c'')\) | e'8\( g( a) c' d'( b) e'4\) |
    g'8[^( a' b'] c''[ d'']) e''[_( f'' g'']) |
  a'8[ b'^( c'' a'] g'[ f') e'] r | c''4(\fermata e''-. g''\turn c'')\upbow |
    e'4_(_\trill c'_> a_\fermata f') |
}
<< \new Staff { R1*10 } \new Staff \with { \magnifyStaff #5/7 } \things >>
