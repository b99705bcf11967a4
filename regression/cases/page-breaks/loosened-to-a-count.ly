\version "2.24.0"
\header { texidoc = "Two scores that would fill two pages are loosened alike until they fill six." }
\paper { #(set-paper-size "a7") page-count = 6 indent = 0 print-page-number = ##f }
\layout { \context { \Staff \omit TimeSignature } \context { \Score \omit BarNumber } }
\score { \repeat unfold 24 g'1 }
\score { \repeat unfold 18 { a'2 a' } }
