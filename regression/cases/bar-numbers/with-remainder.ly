\version "2.24.0"
\header { texidoc = "Bars 2 and 6 are numbered: those that leave 2 when divided by 4." }
\layout { \context { \Score \override BarNumber.break-visibility = #all-visible barNumberVisibility = #(modulo-bar-number-visible 4 2) } }
{ \time 2/4 \repeat unfold 7 f'2 }
