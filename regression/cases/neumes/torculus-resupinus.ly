\version "2.24.0"
\header { texidoc = "A punctum leads up to the stroke of a porrectus, which then has no tail." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ e \pes a \flexa f \pes g \]
}
