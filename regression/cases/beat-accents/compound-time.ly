\version "2.24.0"
\header { texidoc = "A bar opens with a marcato and its other beats get an accent, unless an accent came just before." }
\new Voice \with { \consists Beat_engraver } { \time 6/8 g'8 a' b' c'' b' a'-> g' a' b' c''4. }
