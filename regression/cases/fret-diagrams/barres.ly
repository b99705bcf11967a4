\version "2.24.0"
\header { texidoc = "A barre is curved, straight or left out." }
shape = \markup \fret-diagram-terse "x;2-(;4;4;3;2-);"
{
  \textLengthOn b'1^\shape
  \override TextScript.fret-diagram-details.barre-type = #'straight b'^\shape
  \override TextScript.fret-diagram-details.barre-type = #'none b'^\shape
}
