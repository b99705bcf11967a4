\version "2.24.0"
\header { texidoc = "On the side of the stems a slur starts beside the first stem." }
{ \slurUp e'4( f') g'( c') \slurDown e''( d'') c''( g'') }
