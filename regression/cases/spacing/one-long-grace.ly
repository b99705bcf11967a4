\version "2.24.0"
\header { texidoc = "A single grace note has the same room whatever its value." }
{ \grace d''2 c''4 \grace d''4 c''4 \grace d''8 c''4 \grace d''32 c''4 }
