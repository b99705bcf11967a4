\version "2.24.0"
\header {
  texidoc = "Drum notes are tied by their kind, and a syllable is held while a tie lasts."
}
<<
  \new DrumStaff \drummode { <sn bd>4~ <sn bd> hh~ hh | <cymc bd>2~ <cymc bd> | sn1 }
  \new Voice = "tune" { <c' e'>4~ <c' g'> d'~ d' | e'4~ e'~ e' f' | <g' b'>2~ <g' b'>4 a' }
  \new Lyrics \lyricsto "tune" { one two three four five six }
>>
