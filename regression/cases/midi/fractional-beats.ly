\version "2.26.0"
\header { texidoc = "A time signature with half a beat is written in the next shorter value." }
\score { { \time #'(5/2 . 4) c'2 c'8 } \midi { } }
