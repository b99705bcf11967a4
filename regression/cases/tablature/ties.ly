\version "2.24.0"
\header { texidoc = "A tied fret is hidden, but is repeated in parentheses after a line break." }
\paper { ragged-right = ##t }
\new TabStaff { a2~ a4 c'~ \break c'2 d' }
