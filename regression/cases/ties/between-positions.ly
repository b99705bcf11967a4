\version "2.24.0"
\header { texidoc = "A tie that is given a place between two staff positions is as long as it would be at the nearer." }
{ \tieDown \override Tie.staff-position = #-4.5 e'4~ 4 \override Tie.staff-position = #-5.5 e'4~ 4 }
