\version "2.26.0"
\header { texidoc = "The bracket goes on over the percent sign, to the bar line after it." }
{ \ottava 1 \repeat percent 2 { e'''4 d''' c''' d''' } \ottava 0 c''1 }
