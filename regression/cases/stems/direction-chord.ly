\version "2.24.0"
\header { texidoc = "The head furthest from the middle line decides the direction of a chord." }
{ <e' d''>4 <g' f''> <g' d''> <c' g' c''> }
