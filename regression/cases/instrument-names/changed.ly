\version "2.24.0"
\header { texidoc = "A changed short name shows from the next line on." }
\paper { ragged-right = ##t short-indent = 10 }
\new Staff \with { shortInstrumentName = "Fl." }
{ d''1 \break e'' \set Staff.shortInstrumentName = "Picc." f'' \break g'' }
