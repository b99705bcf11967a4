\version "2.24.0"
\header {
  texidoc = "A rest under a beam gives way by whole spaces within the staff, and by half spaces outside it."
}
{
  \stemUp c'8[ r c'] r f8[ r f] r c16[ r r c] a,[ r a, r] \stemDown a''8[ r c'''] r e'''16[ r r
  g'''] b'''32[ r r b''' r16 b'''] r2.
}
