\version "2.24.0"
\header { texidoc = "A beam keeps clear of the heads of another voice." }
<< { e'8[ e' e' e'] e'[ e' e' e'] } \\ { s2 s8 \stemUp e''4 s8 } >>
