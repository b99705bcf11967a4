\version "2.24.0"
\header { texidoc = "An ottava bracket goes on over the repeat signs after its last note." }
{ \ottava 1 \repeat percent 3 { c'''2 e''' } \ottava 0 g''1 }
