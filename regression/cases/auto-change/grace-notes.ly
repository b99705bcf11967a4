\version "2.24.0"
\header { texidoc = "A change may fall among grace notes." }
\new PianoStaff \autoChange { g'2 \grace { e'16 a } f2 | \grace f'8 g1 }
