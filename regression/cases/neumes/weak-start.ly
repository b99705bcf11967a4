\version "2.24.0"
\header { texidoc = "A small first note stands before the next, not under it." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ \deminutum f \pes g \] \[ \deminutum f \pes a \flexa g \]
}
