\version "2.24.0"
\header {
  texidoc = "A diagram up the neck has no nut, and names its first fret in the style asked for."
}
shape = \markup \fret-diagram-terse "x;7;9;9;8;7;"
{
  \textLengthOn e''1^\shape
  \override TextScript.fret-diagram-details.number-type = #'roman-upper e''^\shape
  \override TextScript.fret-diagram-details.number-type = #'arabic
  \override TextScript.fret-diagram-details.label-dir = #LEFT e''^\shape
  \override TextScript.fret-diagram-details.number-type = #'custom
  \override TextScript.fret-diagram-details.fret-label-custom-format = "~afr" e''^\shape
}
