\version "2.24.0"
\header { texidoc = "Numbers chosen by a remainder leave out the first bar: 4 and 7 are shown." }
{
  \override Score.BarNumber.break-visibility = #all-visible
  \set Score.barNumberVisibility = #(modulo-bar-number-visible 3 1)
  \repeat unfold 7 c'1
}
