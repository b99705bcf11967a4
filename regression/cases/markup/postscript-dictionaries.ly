\version "2.24.0"
\header {
  texidoc = "A PostScript name is looked up from the innermost dictionary outward. Each row names
    operators on dictionaries and procedures, and shows what they give."
}
\markup \with-dimensions #'(0 . 60) #'(-15 . 2) \postscript "
  /Helvetica findfont 2 scalefont setfont /y 0 def
  /say { 30 string cvs show ( ) show } def
  /row { 0 y moveto /y y 2.5 sub store say } def
  (def, store:) row /a 1 def /b 2 def 3 dict begin /a 10 def /b 20 store /c 30 store a say b say
    currentdict length say end a say b say
  (where, load:) row /a where { /a get say } if /unknown where say /add where exch pop say
    3 4 /add load exec say /b load say
  (known, undef:) row /d << /p 1 /q 2 >> def d /p known say d /p undef d /p known say d length say
    d /r 5 put d /r get say d 4 dict copy /q get say
  (currentdict, countdictstack:) row countdictstack 1 dict begin 1 dict begin countdictstack
    /inner 1 def currentdict /inner known say end end exch sub say
  (cvx, cvlit, xcheck:) row [ 2 3 /mul cvx ] cvx exec say { 1 2 } cvlit length say
    { } xcheck say /a xcheck say /a cvx xcheck say /a cvx cvlit xcheck say 3 xcheck say
  (systemdict:) row systemdict /moveto known say languagelevel say userdict /z 9 put z say"
