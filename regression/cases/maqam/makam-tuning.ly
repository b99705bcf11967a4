\version "2.24.0"
\header {
  texidoc = "The log shows each alteration of makam.ly with its sign, and the named intervals."
}
\include "makam.ly"
\include "tuning.ily"
#(list-tuning "c" makamGlyphs)
#(format #t "~a\n" (list KOMA EKSIK-IKI EKSIK-UC BAKIYE KUCUK BUYUKMUCENNEB))
