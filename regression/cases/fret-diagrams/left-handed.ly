\version "2.24.0"
\header { texidoc = "A left-handed diagram is mirrored." }
{ c''1^\markup \override #'(fret-diagram-details (handedness . -1)) \fret-diagram-terse "x;3;2;o;1;o;" }
