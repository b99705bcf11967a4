\version "2.26.0"
\header { texidoc = "With tabFullNotation set, the fret that a tie leads to is shown." }
\new TabStaff { e2~ e \set TabStaff.tabFullNotation = ##t e2~ e }
