\version "2.24.0"
\header { texidoc = "As pngmono, a cropped PNG has no greys." }
#(ly:set-option 'crop #t)
#(ly:set-option 'pixmap-format "pngmono")
{ c'2( \tweak color #'(0.8 0.2 0.1) e') }
