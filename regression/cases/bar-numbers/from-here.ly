\version "2.24.0"
\header { texidoc = "`set-bar-number-visibility` counts from the bar in which it is applied." }
{ \override Score.BarNumber.break-visibility = #all-visible c''1 c''
  \context Score \applyContext #(set-bar-number-visibility 3) \repeat unfold 7 c'' }
