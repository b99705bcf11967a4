\version "2.24.0"
\header {
  texidoc = "With firstClef off the first line has no clef, but changes and later lines do."
}
\paper { indent = 0 ragged-right = ##t }
\new Staff \with { firstClef = ##f } { g'1 \clef bass c1 \break d1 }
