\version "2.24.0"
\header { texidoc = "The tail of a virga depends on its place, and only marked notes are joined." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ \virga a \] \[ \virga b \] \[ g \pes c' \] \divisioMinima \[ f g \pes a \] \divisioMinima
}
