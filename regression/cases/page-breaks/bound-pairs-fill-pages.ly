\version "2.24.0"
\header {
  texidoc = "Pairs of tall systems that may not be parted fill each page as far as their joint
    height allows."
}
\paper { #(set-paper-size "a6") indent = 0 print-page-number = ##f system-system-spacing.padding = 2
  }
\layout { \context { \Staff \omit TimeSignature } \context { \Score \omit BarNumber } }
\repeat unfold 3 { c''''1 \break \noPageBreak c1 \break g'1 \break \noPageBreak f,1 \break
  \noPageBreak e'''1 \break }
