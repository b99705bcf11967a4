\version "2.24.0"
\header { texidoc = "A fraction sets how late after-graces come." }
<< \new Staff { \afterGrace 1/4 e''1 d''8 } \new Staff { g'4 g' g' g' } >>
