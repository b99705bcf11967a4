\version "2.24.0"
\header { texidoc = "Small percussion stands on one line, told apart by heads and signs." }
\new DrumStaff \with { drumStyleTable = #percussion-style \override StaffSymbol.line-count = 1 }
\drummode { trio4 trim guis guil tamb cab cb cl }
