\version "2.24.0"
\header { texidoc = "A pes and a virga rise in one neume." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ d \pes f \virga g \] \[ e \pes f \pes g \]
}
