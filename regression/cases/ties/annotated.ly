\version "2.24.0"
\header { texidoc = "The annotation of a tie stands in red after its right tip, twice as far from the middle line." }
{ \override Tie.annotation = "tie" \override LaissezVibrerTie.annotation = "l.v." e''2~ e'' c''1\laissezVibrer }
