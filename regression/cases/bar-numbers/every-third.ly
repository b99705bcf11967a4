\version "2.24.0"
\header { texidoc = "Every third bar is numbered." }
\layout { \context { \Score \override BarNumber.break-visibility = #all-visible barNumberVisibility = #(every-nth-bar-number-visible 3) } }
{ \time 2/4 \repeat unfold 7 a'2 }
