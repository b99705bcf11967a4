\version "2.24.0"
\header { texidoc = "The lines stop for the second bar and come back for the third." }
{ g'2 b' \stopStaff a'2 c'' \startStaff b'1 }
