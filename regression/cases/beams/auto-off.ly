\version "2.24.0"
\header { texidoc = "Automatic beams can be switched off, or kept from one note." }
{ g'8\noBeam a' b' c'' \autoBeamOff g' a' b'[ c''] }
