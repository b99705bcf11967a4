\version "2.24.0"
\header {
  texidoc = "The log shows each alteration of turkish-makam.ly with its sign, and the named
    intervals."
}
\include "turkish-makam.ly"
\include "tuning.ily"
#(list-tuning "c" turkishMakamGlyphs)
#(format #t "~a\n" (list KOMA CEYREK EKSIK-BAKIYE BAKIYE KUCUK BUYUKMUCENNEB TANINI))
