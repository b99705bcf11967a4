\version "2.24.0"
\header { texidoc = "The ends of a beam can be set by hand." }
{ \override Beam.positions = #'(4 . 2.5) f'8 g' a' b' r2 }
