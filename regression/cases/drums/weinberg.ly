\version "2.24.0"
\header { texidoc = "The Weinberg kit has the hi-hat above the top line and the ride on it." }
\new DrumStaff \with { drumStyleTable = #weinberg-drums-style } \drummode { bd4 sn hh cymr rb cymc cb hhp }
