\version "2.24.0"
\header { texidoc = "The note after a quilisma stands over it." }
\include "gregorian.ly"
\new VaticanaVoice {
  \[ d \pes \quilisma e \pes f \]
}
