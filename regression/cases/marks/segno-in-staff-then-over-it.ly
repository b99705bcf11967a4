\version "2.24.0"
\header {
  texidoc = "\\inStaffSegno holds for one segno only, and the next stands over the staff."
}
{ g'1 \inStaffSegno a'1 \segnoMark \default b'1 c'' }
