\version "2.24.0"
\header {
  texidoc = "A tremolo has the strokes that its notes' flags do not give; two notes that alternate
    each have the value of the whole."
}
% also write: musicxml
{
  c''4:32 d''8:32 e''8:16 f''2:8 | \repeat tremolo 4 { c''16 e'' } \repeat tremolo 2 { d''8 f'' } |
  \tuplet 3/2 { \repeat tremolo 4 { c''16 e'' } g''4 } \repeat tremolo 6 { c''32 e'' } r8 |
  % expect warning: the strokes of this tremolo in MusicXML
  \repeat tremolo 2 { c''16 d'' e'' } r8 r2 |
}
