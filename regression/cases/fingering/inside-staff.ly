\version "2.24.0"
\header {
  texidoc = "Without staff padding, fingerings come into the staff but stay outside beams."
}
{ \override Fingering.staff-padding = #'() <c'-1>4 <e'-2> <c'-1>8 <e'-2> r4 }
