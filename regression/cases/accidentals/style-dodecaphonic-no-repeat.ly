\version "2.24.0"
\header { texidoc = "A twelve-note style that leaves the sign off direct repetitions." }
{ \accidentalStyle dodecaphonic-no-repeat g'4 g' aes' g' }
