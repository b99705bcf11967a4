\version "2.24.0"
\header { texidoc = "The ukulele's stored diagrams have four strings." }
\include "predefined-ukulele-fretboards.ly"
\new FretBoards \with { stringTunings = #ukulele-tuning } \chordmode { f1 d:m7 g:sus4 bes:6 }
