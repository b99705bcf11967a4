\version "2.24.0"
\header {
  texidoc = "A hairpin within grace notes, a finger on a skip and a slide to no note are named in
    warnings."
}
% also write: musicxml
{
  % expect warning: a Hairpin that takes no time in MusicXML
  \grace { c''16\< d''\! } e''2
  % expect warning: this Fingering in MusicXML
  s2-3 |
  % expect warning: the strokes of this tremolo in MusicXML
  r2. \repeat tremolo 4 { c''16 e'' } r2. |
}
