\version "2.24.0"
\header { texidoc = "The dots show the high, the middle and the low reeds." }
#(use-modules (lily accreg))
{ \discant "101" g'1 \discant "21" a' \discant "12+0" b' }
