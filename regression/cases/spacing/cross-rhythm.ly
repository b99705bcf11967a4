\version "2.24.0"
\header { texidoc = "Three against two is spaced by time in both staves." }
<< \new Staff \tuplet 3/2 { c''4 c'' c'' c'' c'' c'' } \new Staff { g'4 g' g' g' } >>
