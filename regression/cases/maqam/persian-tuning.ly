\version "2.24.0"
\header {
  texidoc = "The log shows each alteration of persian.ly with its sign, the named alterations, and
    the second order of key signatures. No natural precedes a flat after a double flat."
}
\include "persian.ly"
\include "tuning.ily"
#(list-tuning "c" persianGlyphs)
#(format #t "~a\n~a\n" (list KORON SORI VLAT FVLAT SVLAT) persianAltKeyAlterationOrder)
{ bff'4 bf' fx' fs' }
