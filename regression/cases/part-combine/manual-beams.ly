\version "2.24.0"
\header { texidoc = "Notes under a manual beam of one part alone are not made into chords." }
\partCombine \relative { c''8[ d e] f g4 e } \relative { a'8 b c d e4 c }
