\version "2.24.0"
\header {
  texidoc = "A string bent before it is struck has an upright arrow, and may then be held."
}
\new TabStaff { \grace g'8\preBend \^ a'2\^ g' \grace g'8\preBendHold \^ a'2\^ g' }
