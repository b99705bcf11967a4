\version "2.24.0"
\header { texidoc = "At a break the segno of a bar line goes to the new system, or with -S stays on the old." }
\paper { indent = 0 ragged-right = ##t }
\layout { \context { \Score \omit BarNumber } \context { \Staff \omit Clef \omit TimeSignature } }
bars = #(make-sequential-music (map (lambda (type) #{ s1 \bar #type s1 \bar #type \break #})
  '("S" "S-|" "S-||" "S-S" "S.|:" "S.|:-|" "S.|:-||" "S.|:-S" "|.S" "|.S-S" ":|.S" ":|.S-S"
    "|.S.|:" "|.S.|:-S" ":|.S.|:" ":|.S.|:-S")))
\new StaffGroup << \new Staff { \bars s1 } \new Staff { \bars s1 } >>
