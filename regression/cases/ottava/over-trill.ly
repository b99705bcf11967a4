\version "2.26.0"
\header { texidoc = "An ottava bracket covers the whole trill on its last note." }
{ \ottava 1 c'''2 d'''\startTrillSpan \ottava 0 g''1\stopTrillSpan }
