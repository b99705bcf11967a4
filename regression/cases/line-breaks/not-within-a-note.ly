\version "2.24.0"
\header { texidoc = "No line ends while a note sounds across the bar line." }
\layout { line-width = 60 }
{ \repeat unfold 3 { g'4 g' g' a'2 g'4 g' g' } }
