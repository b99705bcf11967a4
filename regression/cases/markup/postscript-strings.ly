\version "2.24.0"
\header {
  texidoc = "PostScript reads strings with escapes, nested parentheses, hexadecimal and base 85,
    and searches, cuts and overwrites them."
}
\markup \with-dimensions #'(0 . 60) #'(-23 . 2) \postscript "
  /Helvetica findfont 2 scalefont setfont /y 0 def
  /say { 30 string cvs show ( ) show } def
  /row { 0 y moveto /y y 2.5 sub def } def
  row (a (nested (twice)) b)say (\\101\\102C \\) \\\\)say (a\\tb) 1 get say ()length say (x)say
  row <53 74 6F 7> say <4c656e746f> say <~6#:@KB6%n~> say <~z6#9~> length say
  row (molto vivace) (to) search { say say say } if (molto) (x) search say say
  row (presto) (pre) anchorsearch { say say } if (presto) (r) anchorsearch say say
  row (andantino) 2 4 getinterval say (largo) dup 1 (en) putinterval say
  row (forte) dup 0 112 put say (mezzo) 8 string copy say /dolce length say
  row (cantabile) dup 3 3 getinterval 0 (XY) putinterval say % a part shares its letters
  row (a) /a eq say (a) (b) eq say 1 (1) eq say (sf) cvn type say
  row [ 1 1.5 true (s) /n [ ] 1 dict null currentfile ] { type say } forall"
