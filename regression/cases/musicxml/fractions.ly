\version "2.24.0"
\header { texidoc = "Tempos and alterations that no decimal gives are rounded." }
% also write: musicxml
\include "makam.ly"
\score {
  { cc''2 efb'' }
  \layout { }
  \midi { \context { \Score tempoWholesPerMinute = #(ly:make-moment 50/3) } }
}
