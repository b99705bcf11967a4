\version "2.24.0"
\header {
  texidoc = "Syllables with durations of their own are aligned on the notes of their
    associatedVoice, and extend over its melismata."
}
<<
  \new Voice = "tune" { g'1 a'4( b' c'' d'') e''1 }
  \new Lyrics \lyricmode { \set associatedVoice = "tune" Long1 day __ ends }
>>
