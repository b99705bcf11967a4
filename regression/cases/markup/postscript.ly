\version "2.24.0"
\header { texidoc = "PostScript strokes and fills, with its own procedures and transformations." }
\markup \with-dimensions #'(0 . 8) #'(0 . 4) \postscript
  "/ray { 0 0 moveto 2 0 rlineto stroke 45 rotate } def gsave 2 2 translate 8 { ray } repeat grestore 6 2 1 0 360 arc fill"
