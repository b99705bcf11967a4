\version "2.24.0"
\header { texidoc = "A quote sounds the same on the instrument that quotes it." }
\addQuote "horn" { \transposition f g'2 c'' }
<<
  \new Staff \quoteDuring "horn" s1
  \new Staff { \transposition bes \quoteDuring "horn" s1 }
>>
