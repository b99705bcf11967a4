\version "2.24.0"
\header { texidoc = "A punctum may be hollow, between lines, or both." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ \cavum f \] \[ \linea a \] \[ \cavum \linea c' \]
}
