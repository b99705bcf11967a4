\version "2.24.0"
\header { texidoc = "No line ends at a forbidden break." }
\layout { line-width = 70 }
{ \repeat unfold 2 { g'2 g' \noBreak a' a' \noBreak b' b' \noBreak c'' c'' } }
