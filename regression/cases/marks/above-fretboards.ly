\version "2.24.0"
\header { texidoc = "A tempo and a volta bracket stand above the chord names and fret diagrams of a lead sheet." }
<<
  \new ChordNames \chordmode { g1 d g }
  \new FretBoards { <g, b, d g>1 <d a d'> <g, b, d g> }
  \new Staff { \tempo "Easy" \repeat volta 2 { g'1 \alternative { a' b' } } }
>>
