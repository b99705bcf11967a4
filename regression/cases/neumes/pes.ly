\version "2.24.0"
\header { texidoc = "The upper note of a pes stands over the lower, at any interval." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ f \pes g \] \[ f \pes a \] \[ d \pes a \]
}
