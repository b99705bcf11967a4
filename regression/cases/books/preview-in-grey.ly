\version "2.24.0"
\header {
  texidoc = "The preview holds the title and the first system, with room on its left. As pnggray,
    its PNG shows the red and the blue note in greys."
}
#(ly:set-option 'preview #t)
#(ly:set-option 'pixmap-format "pnggray")
#(ly:set-option 'eps-box-padding 5)
\paper { paper-height = 70 paper-width = 70 }
\header { title = "Air" }
{ \tweak color #red c'2 \tweak color #'(0.2 0.5 0.9) e' \break g'1 }
