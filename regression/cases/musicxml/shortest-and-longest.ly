\version "2.24.0"
\header {
  texidoc = "Values from a maxima to a 1024th keep their types; times that no value fits are
    written in unseen tuplets."
}
% also write: musicxml
{
  \time 4/1 c''\longa | \time 2/4 c''128[ d''256 e''512 f''1024 g''1024] r64 r32 r16 r8 r4 |
  s4*1/5 c''4*4/5 s4*2/7 r4*5/7 | c''4 d''2*4/7 r4*6/7 r4 |
}
