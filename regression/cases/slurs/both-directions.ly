\version "2.24.0"
\header { texidoc = "Two slurs sent to opposite sides may start on one note." }
{ g'4^(_( a' b' c'') }
