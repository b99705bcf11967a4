\version "2.24.0"
\header {
  texidoc = "With page-per-system, each system is a cropped page, and all start equally far left."
}
#(ly:set-option 'page-per-system #t)
\paper { line-width = 60 }
\new Staff \with { instrumentName = "Oboe" } { c'1 \break g''1 }
