\version "2.24.0"
\header { texidoc = "Tremolo strokes keep their size between the wider lines." }
\new TabStaff { \tabFullNotation e'4:16 a:32 c2:8 }
