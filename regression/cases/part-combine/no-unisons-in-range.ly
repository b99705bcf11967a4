\version "2.24.0"
\header { texidoc = "If the range of chords starts at a second, a unison has two stems." }
\partCombine #'(1 . 4) { g'4 a' b' e'' } { g'4 g' g' g' }
