\version "2.24.0"
\header { texidoc = "In modern notes, chant has no stems, and its divisions are bar lines." }
\include "gregorian.ly"
\new GregorianTranscriptionVoice {
  f'4 g' \divisioMinima a' g' \divisioMaior f' e' \divisioMaxima d'2 \finalis
}
