\version "2.24.0"
\header { texidoc = "The last line of a chant is not stretched." }
\include "gregorian.ly"
\paper { line-width = 50\mm }
\new VaticanaVoice { \repeat unfold 8 { c'4 d' e' } \break d' c' \finalis }
