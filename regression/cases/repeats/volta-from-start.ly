\version "2.24.0"
\header { texidoc = "A repeat from the very start has no opening sign." }
{ \repeat volta 2 { e'2 g' } c''1 }
