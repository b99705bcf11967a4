\version "2.24.0"
\header { texidoc = "The first note of a clivis has a tail, longer over a wider fall." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ c' \flexa b \] \[ c' \flexa a \] \[ c' \flexa f \]
}
