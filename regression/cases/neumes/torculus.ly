\version "2.24.0"
\header { texidoc = "A torculus is three squares side by side." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ f \pes a \flexa g \] \[ e \pes f \flexa d \]
}
