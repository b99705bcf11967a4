\version "2.24.0"
\header { texidoc = "A slur holds a syllable, which then starts at its first note." }
\relative { g'4( a b) c | d2( c) } \addlyrics { slow -- ly down }
