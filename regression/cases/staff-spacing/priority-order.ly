\version "2.24.0"
\header {
  texidoc = "The text with the lower priority is nearer to the staff, whichever comes first."
}
{
  c''1-\tweak outside-staff-priority 900 ^"far" -\tweak outside-staff-priority 100 ^"near"
}
