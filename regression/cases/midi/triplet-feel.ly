\version "2.24.0"
\header {
  texidoc = "\\tripletFeel plays pairs of quavers as two to one, and leaves crotchets on the beat
  alone."
}
\include "swing.ly"
\score { \tripletFeel 8 { c'8 d' e'4 f'8 g'4 a'8 } \midi { } }
