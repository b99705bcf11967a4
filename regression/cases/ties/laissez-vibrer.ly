\version "2.24.0"
\header { texidoc = "Ties to nothing leave each note of a chord." }
{ <d' a' f''>2\laissezVibrer r g'4.\laissezVibrer r8 r2 }
