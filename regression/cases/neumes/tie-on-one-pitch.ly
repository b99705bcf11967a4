\version "2.24.0"
\header { texidoc = "A pes between two notes of one pitch gives a warning." }
\include "gregorian.ly"
\new VaticanaVoice { \[ g \pes g \] \finalis } % expect warning: on heads with identical pitch
