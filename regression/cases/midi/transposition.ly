\version "2.24.0"
\header { texidoc = "A transposing instrument sounds at concert pitch, in the concert key." }
\score { { \transposition bes \key d \major d'2 \transposition f d' } \midi { } }
