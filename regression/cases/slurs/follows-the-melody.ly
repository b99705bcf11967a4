\version "2.24.0"
\header { texidoc = "A slur is level over a repeated note, and never slopes against the melody." }
{ d''2( d'') d''( e'') e''( d'') }
