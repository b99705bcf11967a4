\version "2.24.0"
\header { texidoc = "At a break a plain bar line ends its system, an opening one begins the next; each has its own span." }
\paper { indent = 0 ragged-right = ##t }
\layout { \context { \Score \omit BarNumber } \context { \Staff \omit Clef \omit TimeSignature } }
bars = #(make-sequential-music (map (lambda (type) #{ s1 \bar #type s1 \bar #type \break #})
  '("." "||" "|." ".." "|.|" "!" ";" "," "'" "k" "x-|" "x-||" "x-." "-span|" "|-s" ".|" ".|-|" ".|-||")))
\new StaffGroup << \new Staff { \bars s1 } \new Staff { \bars s1 } >>
