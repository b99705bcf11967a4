\version "2.24.0"
\header { texidoc = "A direction sign sends a tie to the side of the stems." }
{ f'4^~ f' e''_~ e'' }
