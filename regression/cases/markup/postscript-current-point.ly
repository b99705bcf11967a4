\version "2.24.0"
\header {
  texidoc = "PostScript tells its current point and the box of its path in the coordinates that are
    in force. Each figure has a dot at its end; the first two stand in their boxes."
}
\markup \with-dimensions #'(0 . 50) #'(0 . 14) \postscript "
  /dot { currentpoint stroke 0.25 0 360 arc fill } def
  /frame { gsave pathbbox 2 index sub exch 3 index sub exch 0.6 setgray rectstroke grestore } def
  newpath 2 3 moveto 7 5 lineto 4 11 lineto frame dot
  gsave 12 1 translate 1.5 2 scale 1 2 moveto 4 1 lineto 3 5 lineto frame dot grestore
  gsave 28 2 translate 2 3 scale 25 rotate 1 0.5 moveto 1.5 0.5 rlineto 0.5 0.5 rmoveto
    0 1 -1 1.5 -2 0.5 rcurveto dot grestore
  38 2 moveto 44 3 lineto 41 7 lineto closepath 0 8 rlineto 3 0 rlineto dot"
