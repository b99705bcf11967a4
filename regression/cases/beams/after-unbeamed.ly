\version "2.24.0"
\header { texidoc = "A short note that was kept from starting a beam still parts the next beam as notes of its value are parted." }
{ g'4 a'8.\noBeam b'16\noBeam c''8 b' a' g' | g'8 a' b' c'' r2 }
