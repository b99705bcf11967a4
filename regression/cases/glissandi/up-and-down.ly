\version "2.24.0"
\header { texidoc = "A glissando points from head to head." }
{ d'2\glissando f''\glissando g'1 }
