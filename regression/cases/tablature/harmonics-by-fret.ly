\version "2.24.0"
\header { texidoc = "Harmonics by fret sound the partial and show the fret to touch." }
music = { \harmonicByFret 12 a,4\5 \harmonicByFret 7 a,\5 \harmonicByFret 5 a,\5 \harmonicByFret #2.7 a,\5 }
<< \new Staff { \clef "treble_8" \omit StringNumber \music } \new TabStaff \music >>
