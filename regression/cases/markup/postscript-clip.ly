\version "2.24.0"
\header { texidoc = "PostScript can clip, loop and choose: a disc is hatched in cyan and black by turns, and the line after grestore is whole." }
\markup \with-dimensions #'(0 . 10) #'(-4 . 4) \postscript "
  gsave newpath 5 0 3 0 360 arc clip newpath 0.3 setlinewidth
  0 1 10 {
    dup 2 mod 0 eq { 1 0 0 0 } { 0 0 0 1 } ifelse setcmykcolor
    -4 moveto 2 8 rlineto stroke
  } for
  grestore newpath 0 -3.5 moveto 10 0 rlineto stroke"
