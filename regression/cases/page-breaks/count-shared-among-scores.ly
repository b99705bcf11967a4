\version "2.24.0"
\header {
  texidoc = "A forced count of pages is shared among scores of unlike length, of which one has a
    fixed count of systems."
}
\paper { #(set-paper-size "a8") page-count = 5 indent = 0 print-page-number = ##f }
\layout { \context { \Staff \omit TimeSignature } \context { \Score \omit BarNumber } }
\score { \repeat unfold 7 g'1 }
\score { \repeat unfold 4 a'1 \layout { system-count = 2 } }
\score { \repeat unfold 14 b'1 }
