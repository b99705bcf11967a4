\version "2.24.0"
\header { texidoc = "A sum in the numerator sets the beaming too." }
{ \compoundMeter #'(2 3 2 8) a'8 b' c'' b' a' g' a' }
