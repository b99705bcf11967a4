\version "2.24.0"
\header { texidoc = "What skipTypesetting leaves out takes no time." }
\score {
  { c'2 \set Score.skipTypesetting = ##t d'1 \set Score.skipTypesetting = ##f e'2 }
  \midi { }
}
