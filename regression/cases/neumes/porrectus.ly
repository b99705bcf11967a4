\version "2.24.0"
\header { texidoc = "The first two notes of a porrectus are one broad stroke, and the third stands over its end." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ c' \flexa b \pes c' \] \[ c' \flexa g \pes a \]
}
