\version "2.24.0"
\header { texidoc = "Common grace notes become chords; those of one part keep their own stem." }
\partCombine
  { c''2 \grace e''8 d''2 | \grace f''8 e''1 }
  { a'2 \grace c''8 b'2 | c''1 }
