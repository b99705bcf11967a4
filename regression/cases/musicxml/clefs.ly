\version "2.24.0"
\header {
  texidoc = "Each clef is written with its sign, line and octave, at the place in the bar where it
    comes."
}
% also write: musicxml
{
  \clef "treble^15" c''''2 \clef "bass_8" c,2 | \clef GG c2 \clef tenorG c |
  \clef french c''4 \clef varbaritone c \clef soprano c' \clef subbass c |
  \clef "petrucci-f" c2 \clef "mensural-g" g' | \clef percussion c'1 |
}
