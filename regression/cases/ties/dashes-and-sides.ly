\version "2.24.0"
\header { texidoc = "A tie can be half dashed, and forced to either side." }
{ \tieHalfDashed \tieUp e'2~ 2 \tieHalfSolid \tieDown e''~ 2 \tieNeutral
  \tieDashPattern #0.3 #0.75 e'~ 2 \tieSolid e''~ 2 }
