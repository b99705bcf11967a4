\version "2.24.0"
\header { texidoc = "The flat of square notation is repeated on each note." }
\include "gregorian.ly"
\new VaticanaVoice {
  a bes a bes b
}
