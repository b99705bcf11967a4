\version "2.24.0"
\header { texidoc = "A slur from a flagged note starts clear of the flag." }
{ \slurUp \autoBeamOff f'8( g'4.) e'8( a'4.) }
