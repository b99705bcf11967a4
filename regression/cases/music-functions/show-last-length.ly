\version "2.24.0"
\header { texidoc = "Only the last two bars are engraved." }
showLastLength = R1*2
{ c'1 d' e' f' g' a' }
