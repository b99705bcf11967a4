\version "2.26.0"
\header { texidoc = "The first two flags are of the stacked style, and the last two of the usual one." }
{ \autoBeamOff \flagStyleStacked g'16 d''32 r \flagStyleDefault g'16 d''32 r }
