\version "2.24.0"
\header { texidoc = "Open and muted conga strokes have their signs." }
\new DrumStaff \with { drumStyleTable = #congas-style \override StaffSymbol.line-count = 2 }
\drummode { cghm8 cgh cgho cgho cglm cgl cglo4 }
