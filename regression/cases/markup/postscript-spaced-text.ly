\version "2.24.0"
\header {
  texidoc = "PostScript spaces text after every letter, after a chosen one, or both; measures it, to
    underline it; slants its baseline; and traces its outline."
}
\markup \with-dimensions #'(0 . 60) #'(-16 . 4) \postscript "
  /Helvetica 3 selectfont
  0 0 moveto 0.6 0.1 (ritenuto) ashow 22 0 moveto 2 0.4 32 (a due corde) widthshow
  0 -5 moveto 1.5 -0.3 32 0.4 0.2 (poco a poco) awidthshow
  /Helvetica-BoldOblique findfont 3 scalefont setfont
  30 -5 moveto (subito) dup show stringwidth 30 -5.6 moveto rlineto stroke
  /Courier findfont [ 3 0.6 0 3 0 0 ] makefont setfont
  0 -13 moveto (rising) show 0 3 rlineto stroke 14 -13 moveto (rising) stringwidth rlineto stroke
  /Helvetica-Bold 7 selectfont 28 -14 moveto (Solo) false charpath 0 5 rlineto stroke
  50 -14 moveto /R glyphshow"
