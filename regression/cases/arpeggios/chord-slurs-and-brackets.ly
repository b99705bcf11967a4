\version "2.26.0"
\header { texidoc = "A bracket, a slur, and a slur at the right that faces its chord." }
{ <d' a' f''>2\nonArpeggiato <e' g'>\chordSlur \once \override ChordSlur.direction = #RIGHT <d' b'>1\chordSlur }
