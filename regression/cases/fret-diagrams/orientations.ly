\version "2.24.0"
\header { texidoc = "A diagram may lie with its nut to the left or to the right." }
shape = \markup \fret-diagram-terse "x;5-1-(;7-3;7-4;6-2;5-1-);"
{
  \textLengthOn \override TextScript.fret-diagram-details.finger-code = #'below-string
  \override TextScript.fret-diagram-details.orientation = #'landscape d''1^\shape
  \override TextScript.fret-diagram-details.orientation = #'opposing-landscape d''^\shape
}
