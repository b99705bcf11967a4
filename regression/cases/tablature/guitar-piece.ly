\version "2.24.0"
\header {
  texidoc = "A study for guitar in two voices, with chord diagrams above and tablature below."
}
\include "predefined-guitar-fretboards.ly"
\paper { line-width = 160\mm indent = 0 }
harmony = \chordmode { a2.:m d:m e:7 a:m }
upper = { \voiceOne r8 a c' e' c'( b) | r a d' f'~ f' e' | d'4\glissando e'8\2 d' b gis | <a c' e'>2. }
lower = { \voiceTwo a,2. | d2 f4 | e,2 e4 | a,2. \bar "|." }
<<
  \new ChordNames \harmony
  \new FretBoards \harmony
  \new StaffGroup <<
    \new Staff { \clef "treble_8" \time 3/4 << \new Voice \upper \new Voice \lower >> }
    \new TabStaff << \new TabVoice \upper \new TabVoice \lower >>
  >>
>>
