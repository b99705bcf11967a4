\version "2.24.0"
\header {
  texidoc = "Footnotes are numbered from the top staff down, though that was written last."
}
\paper { #(set-paper-size "a8landscape") }
<<
  \new Staff = "main" { \footnote #'(1 . 1) "Lower." e''1 }
  \new Staff \with { alignAboveContext = "main" } { \footnote #'(1 . 1) "Upper." e'1 }
>>
