\version "2.24.0"
\header { texidoc = "Hammer-ons and pull-offs are slurs close to the numbers." }
\new TabStaff { g8( a) c'( b) e'( fis' g'4) a,2( b,) }
