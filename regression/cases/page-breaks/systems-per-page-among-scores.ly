\version "2.24.0"
\header {
  texidoc = "With three systems to a page, several scores are stretched or pressed until the pages
    are full."
}
\paper { #(set-paper-size "a7") systems-per-page = 3 page-count = 3 indent = 0 print-page-number =
  ##f }
\layout { \context { \Staff \omit TimeSignature } \context { \Score \omit BarNumber } }
\score { \repeat unfold 6 g'1 }
\score { a'1 }
\score { \repeat unfold 10 b'1 }
