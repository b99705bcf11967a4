\version "2.24.0"
\header { texidoc = "French names have an accent on Ré." }
\chords { \frenchChords d2 des:7 a:m/e }
