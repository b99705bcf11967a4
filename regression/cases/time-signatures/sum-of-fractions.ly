\version "2.24.0"
\header { texidoc = "Two fractions are joined by a plus sign, and make one bar." }
{ \compoundMeter #'((2 4) (3 16)) e'4 g' b'16 a' g' e'2~ 8. }
