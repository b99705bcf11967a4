\version "2.24.0"
\header { texidoc = "The dots of a neume stand in one column after it." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ \augmentum c' \flexa \augmentum a \] \divisioMinima \augmentum f \finalis
}
