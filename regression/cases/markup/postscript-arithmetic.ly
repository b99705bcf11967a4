\version "2.24.0"
\header {
  texidoc = "PostScript computes: after each operator's name stand the results that it gives."
}
\markup \with-dimensions #'(0 . 70) #'(-20 . 2) \postscript "
  /Helvetica findfont 2 scalefont setfont /y 0 def
  /row { 0 y moveto /y y 2.5 sub def } def
  /say { 20 string cvs show ( ) show } def
  /near { 1000 mul round cvi say } def
  row (add) say 7 2 add say (sub) say 7 2 sub say (mul) say 7 3 mul say (div) say 7 2 div say
  (idiv) say -7 2 idiv say (mod) say 17 5 mod say (neg) say 4 neg say (abs) say -6 abs say
  row (in thousandths: sin) say 50 sin near (cos) say 50 cos near (sqrt) say 5 sqrt near
  (atan) say 2 3 atan near -2 3 atan near
  row (exp) say 2 1.5 exp near (ln) say 5 ln near (log) say 5 log near
  row (floor) say -2.5 floor cvi say (ceiling) say 2.2 ceiling cvi say (round) say 2.6 round cvi say
  (truncate) say -2.6 truncate cvi say (min) say 3 8 min say (max) say 3 8 max say
  row (bitshift) say 12 2 bitshift say 12 -2 bitshift say 12 0 bitshift say
  (and) say 12 10 and say (or) say 12 10 or say (xor) say 12 10 xor say (not) say 12 not say
  row (lt) say 1 2 lt say (le) say 3 2 le say (gt) say 1 2 gt say (ge) say 3 2 ge say
  (ne) say 1 2 ne say (not) say true not say
  row (and) say true false and say false true and say (or) say true false or say false true or say
  (xor) say true true xor say true false xor say
  row (radix) say 16#1f say 2#101 say 8#17 say (six digits) say 1.234567 say"
