\version "2.24.0"
\header { texidoc = "A bend that is broken has its arrow on the second line." }
\paper { ragged-right = ##t }
\new TabStaff { c'2 d'\^ \break e'\2\^ d' }
