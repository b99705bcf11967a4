\version "2.24.0"
\header { texidoc = "A text waits for a note, unless partCombineTextsOnNote is off." }
music = \partCombine { \partCombineSoloI r4 r a'2 } { R1 }
<< \new Staff \music \new Staff \with { partCombineTextsOnNote = ##f } \music >>
