\version "2.24.0"
\header { texidoc = "The mandolin's stored diagrams." }
\include "predefined-mandolin-fretboards.ly"
\new FretBoards \with { stringTunings = #mandolin-tuning } \chordmode { g1 a:m d:7 b:m7.5- }
