\version "2.24.0"
\header {
  texidoc = "With hideSplitTiedTabNotes, a tied fret after a line break has no parentheses."
}
\paper { ragged-right = ##t }
\new TabStaff { \hideSplitTiedTabNotes a2 c'~ \break c'2 d' }
