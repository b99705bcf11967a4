\version "2.24.0"
\header { texidoc = "The dots of a neume stand after its last note, also where that has none." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ \augmentum a \pes c' \flexa b \] \divisioMinima \[ g \augmentum b \] \divisioMinima
  \augmentum g \divisioMinima \[ a c' \] \divisioMinima \[ \augmentum b \] \finalis
}
