\version "2.24.0"
\header { texidoc = "A page is drawn as large as fits both png-width and png-height." }
#(ly:set-option 'png-width 400)
#(ly:set-option 'png-height 240)
\paper { paper-height = 30 paper-width = 50 }
{ c'1 }
