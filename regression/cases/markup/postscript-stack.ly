\version "2.24.0"
\header {
  texidoc = "Each row shows what PostScript's stack holds after the operators that it names."
}
\markup \with-dimensions #'(0 . 60) #'(-20 . 2) \postscript "
  /Helvetica findfont 2 scalefont setfont /y 0 def
  /say { 30 string cvs show ( ) show } def
  /row { 0 y moveto /y y 2.5 sub def say { say } forall } def
  [ 1 2 3 4 5 4 1 roll ] (4 1 roll:) row
  [ 1 2 3 4 5 5 -2 roll ] (5 -2 roll:) row
  [ 1 2 3 4 2 index 0 index ] (2 index, 0 index:) row
  [ 1 2 3 2 copy exch dup ] (2 copy, exch, dup:) row
  [ 7 8 9 counttomark mark 4 5 cleartomark ] (counttomark, cleartomark:) row
  [ count 5 5 5 count 4 index sub 5 -1 roll pop ] (count:) row
  [ [ 4 5 6 ] aload length 1 2 3 3 array astore 1 get ] (aload, astore:) row
  [ 1 2 3 pop ] (pop:) row"
