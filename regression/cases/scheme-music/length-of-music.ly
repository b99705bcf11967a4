\version "2.24.0"
\header { texidoc = "The lower staff rests for exactly as long as the tune above it." }
tune = { e''2 d'' c''1 }
<< \new Staff \tune \new Staff { $(mmrest-of-length tune) g'1 } >>
