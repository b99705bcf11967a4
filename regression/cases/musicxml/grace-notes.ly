\version "2.24.0"
\header {
  texidoc = "Grace notes take no time, those after a note stay in its bar, and only an acciaccatura
    is slashed."
}
% also write: musicxml
{
  \acciaccatura d''8 c''4 \appoggiatura e''8 d''4 \slashedGrace <e'' g''>16 f''4
  \tuplet 3/2 { c''8 \grace e''16 d''8 e'' } |
  c''2 \afterGrace d''2\trill { c''16\p d'' } | \breathe
  \acciaccatura f''4 e''2 \afterGrace 1/2 f''4 { g''8 } r4 |
}
