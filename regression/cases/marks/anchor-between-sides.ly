\version "2.24.0"
\header {
  texidoc = "A mark that follows its anchor is right-aligned when the clef's anchor lies anywhere
    right of its centre."
}
\layout {
  \override Score.RehearsalMark.break-align-symbols = #'(clef)
  \override Score.RehearsalMark.self-alignment-X =
    #break-alignable-interface::self-alignment-of-anchor
}
{
  c''1
  \override Staff.Clef.break-align-anchor-alignment = #0.5
  \clef bass \mark "right" c1
}
