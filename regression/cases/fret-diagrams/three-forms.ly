\version "2.24.0"
\header { texidoc = "The standard, terse and verbose forms draw the same diagram." }
\markup {
  \fret-diagram "6-x;5-o;4-2;3-2;2-1;1-o;"
  \fret-diagram-terse "x;o;2;2;1;o;"
  \fret-diagram-verbose #'((mute 6) (open 5) (place-fret 4 2) (place-fret 3 2) (place-fret 2 1) (open 1))
}
