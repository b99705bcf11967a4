\version "2.24.0"
\header {
  texidoc = "A PostScript font may draw its glyphs by name. Measuring them paints nothing: the rule
    under the shapes is as long as they are."
}
\markup \with-dimensions #'(0 . 40) #'(-1 . 6) \postscript "
  /Shapes << /FontType 3 /FontMatrix [ 0.1 0 0 0.1 0 0 ] /FontBBox [ 0 0 14 10 ]
    /Encoding [ /disc /wedge 254 { /.notdef } repeat ]
    /Drawings << /.notdef { 0 0 setcharwidth }
      /disc { 9 0 0 0 8 8 setcachedevice 4 4 4 0 360 arc fill }
      /wedge { 14 0 setcharwidth 0 0 moveto 12 0 lineto 12 9 lineto fill } >>
    /BuildGlyph { exch /Drawings get exch get exec }
    /BuildChar { 1 index /Encoding get exch get 1 index /BuildGlyph get exec } >> definefont pop
  /Shapes 4 selectfont 2 1 moveto <000100> show /wedge glyphshow
  2 0 moveto <00010001> stringwidth rlineto stroke
  currentfont 0.5 scalefont setfont 26 1 moveto <0100> show"
