\version "2.24.0"
\header { texidoc = "Dashed, dotted and half-solid slurs keep the shape of a solid one." }
{ \slurDashed c''4( d'' e'' f'') \slurDotted c''( d'' e'' f'') \slurHalfSolid c''( d'' e'' f'') }
