\version "2.24.0"
\header { texidoc = "A restarted staff takes up a new number of lines." }
{ f'2 a' \stopStaff \override Staff.StaffSymbol.line-count = 3 \startStaff g'2 b' }
