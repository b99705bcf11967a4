\version "2.24.0"
\header { texidoc = "A small last note tucks over or under the one before." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ f \pes \deminutum a \] \[ c' \flexa \deminutum a \] \[ f \pes a \flexa \deminutum g \]
}
