\version "2.24.0"
\header { texidoc = "The metronome clicks once in a bar that is one group." }
\score { { \time 3 3/8 c'4. \time #'(4) 4/8 c'2 } \midi { } }
