\version "2.24.0"
\header { texidoc = "Three octaves up or down are marked 22." }
{ \ottava 3 c'''''2 d''''' \ottava -3 g,,2 a,, \ottava 0 g'1 }
