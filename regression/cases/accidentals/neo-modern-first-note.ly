\version "2.24.0"
\header {
  texidoc = "In the neo-modern rule alone, a first note has a sign only if the key speaks of it
    and it departs from that."
}
{
  \set Staff.autoAccidentals = #`(Staff ,neo-modern-accidental-rule)
  \key d \major f'4 gis' a' gis'
}
