\version "2.24.0"
\header { texidoc = "The figures of cue clefs and of main clefs have a formatter each." }
\new Staff \with {
  cueClefTranspositionFormatter = #(lambda (figure style) (markup #:box figure))
} { \clef "treble_8" g1 \cueClef "bass_8" c,1 \cueClefUnset g1 }
