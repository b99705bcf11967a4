\version "2.24.0"
\header { texidoc = "Strings and frets can be spread apart, and lower strings made thicker." }
{
  \override TextScript.fret-diagram-details =
    #'((fret-distance . 1.6) (string-distance . 1.3) (string-thickness-factor . 0.3))
  g'1^\markup \fret-diagram-terse "3;2;o;o;o;3;"
}
