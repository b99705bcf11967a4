\version "2.24.0"
\header { texidoc = "The Agostini kit places its cymbals above the staff." }
\new DrumStaff \with { drumStyleTable = #agostini-drums-style } \drummode { bd4 sn hh cymc rb hhp tomh toml }
