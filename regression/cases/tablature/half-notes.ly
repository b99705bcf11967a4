\version "2.24.0"
\header { texidoc = "In full notation a half note has two stems." }
\new TabStaff { \tabFullNotation c2 g'2 a2. b4 }
