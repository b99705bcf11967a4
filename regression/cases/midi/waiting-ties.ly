\version "2.24.0"
\header { texidoc = "With tieWaitForNote, the notes of a broken chord sound on." }
\score { { \set tieWaitForNote = ##t c'8~ e'~ g'4~ <c' e' g'>2 } \midi { } }
