\version "2.26.0"
\header { texidoc = "A page number stands at the left, the centre and the right of its gauge." }
\label #'here
ref = \markup \box \page-ref #'here "00000" "?"
\markup { \override #'(x-align . -1) \ref \override #'(x-align . 0) \ref \ref }
