\version "2.24.0"
\header { texidoc = "The modern style cancels in other octaves and in the next bar." }
{ \accidentalStyle modern fis'2 f'' gis'1 g'1 }
