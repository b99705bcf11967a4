\version "2.24.0"
\header { texidoc = "A property added to the grace settings holds for grace notes alone." }
\new Voice { $(add-grace-property 'Voice 'NoteHead 'style 'cross) g'2 \grace a'8 g'2 }
