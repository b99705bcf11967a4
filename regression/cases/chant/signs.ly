\version "2.24.0"
\header { texidoc = "Ictus, accent, circle and half circle." }
\include "gregorian.ly"
\new VaticanaVoice {
  f\ictus g\accentus a\circulus g\semicirculus
}
