\version "2.24.0"
\header { texidoc = "A slur passes a change of clef without touching it." }
{ \slurUp c'4( d' \clef bass g f) }
