\version "2.24.0"
\header { texidoc = "The column's head-direction puts the second laissez-vibrer tie before its note." }
\layout { ragged-right = ##t }
{ f'1\laissezVibrer \override LaissezVibrerTieColumn.head-direction = #RIGHT a'1\laissezVibrer }
