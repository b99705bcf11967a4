\version "2.24.0"
\header { texidoc = "The \\midi block gives the first tempo, and \\tempo changes it." }
\score { { c'2 \tempo 4. = 50 d'2 \tempo "Presto" e'2 } \midi { \tempo 2 = 45 } }
