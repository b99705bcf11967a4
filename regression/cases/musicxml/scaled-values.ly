\version "2.24.0"
\header {
  texidoc = "A note with a scaled duration keeps its value within a tuplet that is not shown;
    neighbours scaled alike share it."
}
% also write: musicxml
{
  c''4*2/3 d'' e'' f''4 g''8*2 | c''4*1/2 d''4 e''4*1/2 f''4*3/2 g''4*1/2 |
  \tuplet 3/2 { c''4 d''4*1/2 e''4*1/2 f''4 } g''4*1/2 r4*3/2 |
  c''2. d''2*5/6 e''4*1/3 r2. |
}
