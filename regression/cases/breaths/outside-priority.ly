\version "2.24.0"
\header {
  texidoc = "A breath mark outside the staff has priority 40: text of a lower one goes under it,
    and of a higher one over it."
}
{
  \set breathMarkType = #'outsidecomma
  c''2-\tweak outside-staff-priority #39.5 ^"under the comma" \breathe d''
  r1
  c''2-\tweak outside-staff-priority #40.5 ^"over the comma" \breathe d''
}
