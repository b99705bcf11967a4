\version "2.24.0"
\header { texidoc = "4/4 and 2/2 are shown as signs, other metres in figures." }
{ g'1 \time 2/2 a' \time 3/4 b'2. }
