\version "2.24.0"
\header { texidoc = "A note that is tied into grace notes is not struck again." }
\score { { g'2~ \grace { g'16 a' b' } c''2 } \midi { } }
