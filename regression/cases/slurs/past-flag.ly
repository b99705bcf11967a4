\version "2.24.0"
\header { texidoc = "A slur from a flagged note starts clear of the flag." }
{ \slurUp \autoBeamOff f'8( g') e'16( a') r8 r2 }
