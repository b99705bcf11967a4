\version "2.24.0"
\header { texidoc = "At a break a repeat sign parts into the end of one system and the start of the next." }
\paper { indent = 0 ragged-right = ##t }
\layout { \context { \Score \omit BarNumber } \context { \Staff \omit Clef \omit TimeSignature } }
bars = #(make-sequential-music (map (lambda (type) #{ s1 \bar #type s1 \bar #type \break #})
  '(".|:" ".|:-|" ".|:-||" ".|:-|." "[|:" "[|:-|" "[|:-||" "[|:-|." ":|." ":|]" ":|.:" ":..:"
    ":|.|:" ":.|.:" ":|][|:")))
\new StaffGroup << \new Staff { \bars s1 } \new Staff { \bars s1 } >>
