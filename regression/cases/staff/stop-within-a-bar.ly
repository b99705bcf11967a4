\version "2.24.0"
\header { texidoc = "A staff can stop and start between two notes of one bar." }
{ e'4 g' \stopStaff b' d'' \startStaff c''2 a' }
