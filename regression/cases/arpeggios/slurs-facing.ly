\version "2.26.0"
\header { texidoc = "A slur on the right of a chord keeps clear of one on the left of the next." }
{ \once \override ChordSlur.direction = #RIGHT <e' b'>8\chordSlur <e' b'>\chordSlur }
