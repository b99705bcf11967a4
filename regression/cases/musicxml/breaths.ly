\version "2.24.0"
\header {
  texidoc = "A breath goes with the note before it: that of its own voice, or else one on its staff."
}
% also write: musicxml
\new Staff <<
  { c''2 \breathe d''2 | e''4 s4 s4 \breathe f''4 | g''2 \caesura a''2 }
  \\
  { e'4 f'2 g'4 | a'4 b'4 c'4 d'4 | e'1 }
>>
