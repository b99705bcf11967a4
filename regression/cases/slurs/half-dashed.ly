\version "2.24.0"
\header { texidoc = "A slur can be dashed in its first half or its second, and is then solid again." }
{ \slurHalfDashed c'4( d' e' f') \slurHalfSolid c'( d' e' f') \slurSolid c'( d' e' f') }
