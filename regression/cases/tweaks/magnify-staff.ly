\version "2.24.0"
\header { texidoc = "The upper staff is smaller, with all that is on it." }
<<
  \new Staff \with { \magnifyStaff #2/3 } { \key d \major a'4 b' cis''2 }
  \new Staff { \key d \major fis'4 g' a'2 }
>>
