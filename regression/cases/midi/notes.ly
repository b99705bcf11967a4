\version "2.24.0"
\header {
  texidoc = "Notes, chords and rests are played at their times, at 60 crotchets to the minute."
}
\score { { c'4 <e' g'>8 r \tuplet 3/2 { d'4 e' f' } } \layout { } \midi { } }
