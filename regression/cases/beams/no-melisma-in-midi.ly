\version "2.24.0"
\header {
  texidoc = "While beams are automatic, one made by hand is no melisma, in MIDI as in print."
}
\score {
  <<
    \new Voice = "tune" \relative c'' { c8[ d] e4 \autoBeamOff f8[ e] d4 }
    \new Lyrics \lyricsto "tune" { one two three four five }
  >>
  \layout { }
  \midi { }
}
