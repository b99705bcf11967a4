\version "2.24.0"
\header { texidoc = "Numbers over bar lines start at the bar line." }
{ \override Score.BarNumber.break-visibility = #end-of-line-invisible g'1 a' b' c'' }
