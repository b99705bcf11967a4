\version "2.24.0"
\header { texidoc = "After a reset, the same letters start again in the low octave." }
\relative { c'4 f b e \resetRelativeOctave c' c f b e }
