\version "2.24.0"
\header {
  texidoc = "In MIDI a syllable is held over tied notes, whether the tie is on a note or on a
    chord; a tie to another pitch holds nothing later."
}
\score {
  <<
    \new Voice = "tune" { <c' e'>4~ <c' e'> d'~ d'8~ d' | e'4~ f' e' g' }
    \new Lyrics \lyricsto "tune" { one two three four five }
  >>
  \midi { }
}
