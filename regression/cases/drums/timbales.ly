\version "2.24.0"
\header { texidoc = "Timbales stand on two lines." }
\new DrumStaff \with { drumStyleTable = #timbales-style \override StaffSymbol.line-count = 2 }
\drummode { timh8 timh timl4 ssh8 ssl cb4 }
