\version "2.24.0"
\header {
  texidoc = "A tempo gives its words, its beat and its speed; that of the MIDI block holds until
    the music gives one."
}
% also write: musicxml
\score {
  { \tempo "Largo" c''1 \tempo 8.. = 67 d''1 \tempo \markup \italic "Più mosso" 2 = 50-56 e''1 }
  \layout { }
  \midi { \tempo 4. = 41 }
}
\score { { \tempo 4 = 90 c''1 } \layout { } \midi { \tempo 4 = 60 } }
