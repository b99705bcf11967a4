\version "2.24.0"
\header { texidoc = "One score is set larger than the other." }
\score { { g'4^"usual" a' b'2 } }
\score { { g'4^"large" a' b'2 } \layout { #(layout-set-staff-size 28) } }
