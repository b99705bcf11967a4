\version "2.26.0"
\header {
  texidoc = "A kind of sign can be put before another: at the second change of clef, the bar line
    comes first."
}
{
  c''1 \clef bass c1
  \breakAlignInsert staff-bar before clef
  \clef treble c''1
}
