\version "2.24.0"
\header {
  texidoc = "A half and a quarter can share a stem, and a breve and a whole; a half and a whole,
or a quarter and an eighth, are warned of."
}
\new Voice {
  \time 4/2
  << e'2 g'4 >> << e'4 g'2 >> r1 | << e'\breve g'1 >> |
  % expect warning: adding note head to incompatible stem
  % expect warning: maybe input should specify polyphonic voices
  << e'1 g'2 >>
  % expect warning: adding note head to incompatible stem
  % expect warning: maybe input should specify polyphonic voices
  << e'4 g'8 >> r4 r2 |
}
