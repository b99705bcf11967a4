\version "2.24.0"
\header {
  texidoc = "As pngalpha, a cropped PNG holds the coloured and black ink on a clear ground."
}
#(ly:set-option 'crop #t)
#(ly:set-option 'pixmap-format "pngalpha")
{ \tweak color #'(0.8 0.4 0.1) c'2 e'^\markup \with-color #'(0 0.5 0 0.5) \bold pale }
