\version "2.26.0"
\header { texidoc = "Square notes on red lines, with a division, and no include." }
\new VaticanaScore \new VaticanaVoice { \[ g\melisma \pes a\melismaEnd \] c' \divisioMinima a g \finalis }
