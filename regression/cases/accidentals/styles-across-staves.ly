\version "2.24.0"
\header { texidoc = "The choral and cautionary piano styles cancel what another staff of the group has altered." }
upper = { fis'4 g' c'' gis' | f'' cis'' g' f' }
lower = { \clef bass c4 f cis' g | fis c' gis f }
<< \new ChoirStaff << \new Staff { \accidentalStyle choral \upper } \new Staff \lower >>
  \new ChoirStaff << \new Staff { \accidentalStyle choral-cautionary \upper } \new Staff \lower >>
  \new GrandStaff << \new Staff { \accidentalStyle piano-cautionary \upper } \new Staff \lower >> >>
