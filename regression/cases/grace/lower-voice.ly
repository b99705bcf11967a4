\version "2.24.0"
\header { texidoc = "In a lower voice, grace stems point down." }
\new Staff << { e''1 } \\ { g'2 \grace { a'16 g' } f'2 } >>
