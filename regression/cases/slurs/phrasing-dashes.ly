\version "2.24.0"
\header { texidoc = "Phrasing slurs take the same dashes and directions as slurs." }
{ \phrasingSlurDashed c'4\( d' e' f'\) \phrasingSlurUp \phrasingSlurDotted c'\( d' e' f'\)
  \phrasingSlurNeutral \phrasingSlurDashPattern #0.7 #2 c'\( d' e' f'\)
  \phrasingSlurSolid c'\( d' e' f'\) }
