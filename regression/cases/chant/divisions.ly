\version "2.24.0"
\header { texidoc = "Quarter, half, full and double divisions, in that order." }
\include "gregorian.ly"
\new VaticanaVoice {
  f g \divisioMinima a g \divisioMaior f e \divisioMaxima d d \finalis
}
