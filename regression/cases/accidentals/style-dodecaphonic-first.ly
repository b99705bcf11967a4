\version "2.24.0"
\header { texidoc = "A twelve-note style that marks each pitch only the first time in a bar." }
{ \accidentalStyle dodecaphonic-first g'4 a' g' a' g'1 }
