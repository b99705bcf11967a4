\version "2.24.0"
\header {
  texidoc = "A note that crosses a bar line becomes tied notes: its start takes the accidental and
    the accent, its end the slur's end and the breath."
}
% also write: musicxml
{
  c''4( fis''1->\fermata) \breathe g''2.. a''8~ a''8 b''2..\glissando
  s4 c''\breve\laissezVibrer
  s4 d''2 e''8 f''1\startTrillSpan g''2\stopTrillSpan r8
}
