\version "2.26.0"
\header {
  texidoc = "An approximate head at the root of a stem points away from it; any other points away
    from the middle line, and up when on it."
}
{
  \approximatePitch b'1 \approximatePitch a'1
  \stemUp \approximatePitch c'''2 \approximatePitch c'''1
  \stemDown \approximatePitch g2 \approximatePitch g1
  \stemUp <c'' \approximatePitch e''>2 <c' \approximatePitch f'>
  \stemDown <\approximatePitch e'' a''>2 <\approximatePitch f' a'>
}
