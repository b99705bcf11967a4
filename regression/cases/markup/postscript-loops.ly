\version "2.24.0"
\header {
  texidoc = "PostScript's loops count up, down and by fractions, and end at exit. A stop leaves the
    innermost stopped, which tells whether there was one."
}
\markup \with-dimensions #'(0 . 50) #'(-20 . 2) \postscript "
  /Helvetica findfont 2 scalefont setfont /y 0 def
  /say { 20 string cvs show ( ) show } def
  /row { 0 y moveto /y y 2.5 sub def say } def
  (up) row 2 3 11 { say } for (down) row 9 -2 3 { say } for
  (halves) row 0.25 0.5 2 { say } for (never) say 3 1 2 { say } for 0 { (no) say } repeat
  (repeat) row 3 { (la) say } repeat
  (loop) row 1 { dup say 3 mul dup 100 gt { exit } if } loop pop
  (forall) row (AZ) { say } forall << /key 4 >> { exch say say } forall
    [ 1 2 3 ] { dup 3 eq { pop exit } if say } forall
  (stopped) row { 1 say stop 2 say } stopped say { 3 say } stopped say
  (exec) row { 4 say } exec false { 5 say } if 1 2 gt { 6 } { 7 } ifelse say"
