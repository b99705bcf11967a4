\version "2.24.0"
\header { texidoc = "With chordChanges, a repeated diagram is shown only at the start of a line." }
\include "predefined-guitar-fretboards.ly"
\paper { ragged-right = ##t }
<< \new FretBoards \with { chordChanges = ##t } \chordmode { e1:m e:m \break e:m d } { b'1 b' b' a' } >>
