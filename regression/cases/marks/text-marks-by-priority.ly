\version "2.24.0"
\header {
  texidoc = "Text marks of one moment are stacked in their written order, wherever each begins."
}
{
  g'1 a'
  \textMark "first" \tweak self-alignment-X #CENTER \textMark "and then the second"
  \tweak self-alignment-X #RIGHT \textMark "and last of all comes the third"
  b'1 c''
}
