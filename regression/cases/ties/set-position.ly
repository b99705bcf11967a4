\version "2.24.0"
\header { texidoc = "A tie stands where `staff-position` says: tuned if that is whole, and exactly if not." }
{ \override Tie.staff-position = #3 c''2~ 2 \override Tie.staff-position = #4.5 c''~ 2
  \override Tie.staff-position = #-2.2 \tieDown a'~ 2 }
