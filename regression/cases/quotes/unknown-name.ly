\version "2.24.0"
\header {
  texidoc = "A quote of a voice that was never added gives a warning, and leaves its own music."
}
\new Voice { c''2 \quoteDuring "tuba" r2 } % expect warning: cannot find quoted music
