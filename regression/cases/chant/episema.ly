\version "2.24.0"
\header { texidoc = "An episema lies over one note, or over a run of notes." }
\include "gregorian.ly"
\new VaticanaVoice {
  g\episemInitium\episemFinis f \[ g\episemInitium \pes a \flexa f\episemFinis \]
}
