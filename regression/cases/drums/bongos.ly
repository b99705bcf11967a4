\version "2.24.0"
\header { texidoc = "Bongos stand on two lines, with signs for open and muted strokes." }
\new DrumStaff \with { drumStyleTable = #bongos-style \override StaffSymbol.line-count = 2 }
\drummode { boh8 bohm boho boh bol4 bolo }
