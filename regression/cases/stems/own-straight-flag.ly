\version "2.24.0"
\header { texidoc = "`straight-flag` makes a flag of any thickness, spacing, angle and length." }
{ \autoBeamOff
  \override Flag.stencil = #(straight-flag 0.35 0.8 -10 1.4 20 1.2) e'8 f'16 g'32 a' e''8 f''16 g''32 a'' r2 }
