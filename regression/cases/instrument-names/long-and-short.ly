\version "2.24.0"
\header { texidoc = "The first line has the long name and the next the short one." }
\paper { ragged-right = ##t short-indent = 8 }
\new Staff \with { instrumentName = "Oboe" shortInstrumentName = "Ob." } { a'1 \break d'' }
