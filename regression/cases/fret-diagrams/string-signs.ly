\version "2.24.0"
\header { texidoc = "The signs for open and muted strings can be replaced." }
{
  \override TextScript.fret-diagram-details = #'((mute-string . "-") (open-string . "0") (xo-font-magnification . 0.6))
  d''1^\markup \fret-diagram-terse "x;x;o;2;3;2;"
}
