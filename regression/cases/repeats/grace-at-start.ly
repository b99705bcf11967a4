\version "2.24.0"
\header { texidoc = "The repeat sign comes before a grace note that opens the repeat." }
{ a'1 \repeat volta 2 { \grace d''8 c''1 } }
