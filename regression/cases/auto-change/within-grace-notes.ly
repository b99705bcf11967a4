\version "2.24.0"
\header { texidoc = "A run of grace notes may change staff several times." }
\new PianoStaff \autoChange { e'2 \grace { g8 e' a f' } g2 a1 }
