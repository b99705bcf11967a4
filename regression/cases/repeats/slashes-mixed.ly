\version "2.24.0"
\header { texidoc = "A repeated beat of mixed notes has a double slash with dots." }
{ \repeat percent 4 { e''8 d''16 c'' } }
