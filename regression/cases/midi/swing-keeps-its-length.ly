\version "2.24.0"
\header {
  texidoc = "Swung music that ends off the beat keeps its length, so that what follows is on time."
}
\include "swing.ly"
\score { { \tripletFeel 8 { c'8 d' e' } f'8 g'2 } \midi { } }
