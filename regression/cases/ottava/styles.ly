\version "2.24.0"
\header { texidoc = "The ottava's text can be a plain ordinal, or the traditional abbreviation." }
up = { \ottava #1 c'''2 \ottava #2 c'''' \ottava #-1 c \ottava #0 c' }
{ \set Staff.ottavationMarkups = #ottavation-simple-ordinals \up
  \set Staff.ottavationMarkups = #ottavation-ordinals \up }
