\version "2.24.0"
\header { texidoc = "Each halving adds a flag, and from three on the stem grows." }
{ \autoBeamOff \cadenzaOn f'8 f'16 f'32 f'64 f'128 e''8 e''16 e''32 e''64 e''128 }
