\version "2.24.0"
\header { texidoc = "Scaled notes in two tuplets that meet stand in an unseen tuplet within each." }
% also write: musicxml
{
  \tuplet 3/2 { c''4 d''2*1/2 e''2*1/2 } \tuplet 3/2 { f''2*1/2 g''2*1/2 a''4 } |
  \tuplet 1/2 { c''4 } \tuplet 2/1 { d''2 e''2 } |
}
