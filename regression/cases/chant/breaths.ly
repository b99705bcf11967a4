\version "2.24.0"
\header { texidoc = "A virgula and a caesura are small commas on the top line." }
\include "gregorian.ly"
\new VaticanaVoice {
  f g \virgula a g \caesura f
}
