\version "2.24.0"
\header {
  texidoc = "Within a neume, a gap is left before the stem of a fall and after that of a virga."
}
\include "gregorian.ly"
\new VaticanaVoice { \[ g b \flexa a \] \divisioMinima \[ \virga b g \] \finalis }
