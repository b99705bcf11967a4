\version "2.24.0"
\header { texidoc = "A dash pattern sets the share and the period of the dashes." }
{ \slurDashPattern #0.8 #2 g'4( a' f' g' | e'1) }
