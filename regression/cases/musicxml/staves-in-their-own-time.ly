\version "2.24.0"
\header {
  texidoc = "Where each staff keeps its own time, the first gives the measures, and the notes of
    the others are tied across them."
}
% also write: musicxml
\layout {
  \context { \Score \remove Timing_translator }
  \context { \Staff \consists Timing_translator }
}
<<
  \new Staff { \time 3/4 c''2. | d''2. }
  % expect warning: bars of different lengths at once in MusicXML
  \new Staff { \time 2/4 c'2 | d'2 | e'2 }
>>
