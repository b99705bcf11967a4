\version "2.24.0"
\header { texidoc = "A quarter tone is half a fret." }
\new TabStaff \with { supportNonIntegerFret = ##t } { a4 aih ais aisih }
