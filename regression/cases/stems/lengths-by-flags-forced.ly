\version "2.24.0"
\header {
  texidoc = "Forced stems begin to be shortened where a quarter's stem would stand out of the
staff, whatever `lengths' gives for flags."
}
{
  \autoBeamOff \stemUp
  \override Stem.details.lengths = #'(2.5 4.5)
  b'4 c'' d'' e'' | b'8 c'' d'' e'' f'' g'' r4 |
}
