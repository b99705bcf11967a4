\version "2.24.0"
\header { texidoc = "An upbeat is not counted as a bar." }
{ \override Score.BarNumber.break-visibility = #all-visible \partial 8 g'8 | c''1 | d'' }
