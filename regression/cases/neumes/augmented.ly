\version "2.24.0"
\header { texidoc = "Augmented notes curl up or down, and stand beside their neighbour." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ f \pes \auctum \descendens a \] \[ c' \flexa \auctum \ascendens a \]
}
