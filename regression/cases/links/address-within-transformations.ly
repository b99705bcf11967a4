\version "2.24.0"
\header {
  texidoc = "The area of a link follows its text when that is scaled, mirrored or moved off the
    page's edge, and its address is encoded. A space or an unknown label makes no link."
}
link = \markup \with-url "https://example.org/a b?ä=(1)&c" \box link
\markup { \link \scale #'(2 . 1.5) \link \scale #'(-1 . 1) \link \rotate #180 \link }
\markup { \with-url "tel:12345" { "any scheme" \hspace #2 } \with-link #'nowhere "no label" }
\markup \with-dimensions #'(0 . 1) #'(0 . 1) \translate #'(-8 . 0) \link
