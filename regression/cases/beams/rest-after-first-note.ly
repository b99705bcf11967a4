\version "2.24.0"
\header { texidoc = "A rest under a beam has no more beams than the notes on either side of it." }
\relative c'' { c8[ r32 c c c] c32[ c c r c8] c16[ r64 c c32 c8] r4 }
