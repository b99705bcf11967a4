\version "2.24.0"
\header { texidoc = "With all-bar-numbers-visible, the first bar has a number too." }
{ \set Score.barNumberVisibility = #all-bar-numbers-visible \set Score.currentBarNumber = 48 e'1 g' }
