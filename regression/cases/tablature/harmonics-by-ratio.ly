\version "2.24.0"
\header { texidoc = "Harmonics by ratio find their fret from the fraction of the string." }
music = { \harmonicByRatio #1/2 d2\4 \harmonicByRatio #2/3 d4.\4 \harmonicByRatio #2/5 d8\4 }
<< \new Staff { \clef "treble_8" \omit StringNumber \music } \new TabStaff \music >>
