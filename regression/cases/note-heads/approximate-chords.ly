\version "2.26.0"
\header {
  texidoc = "An approximate head points the way that the chord reaches, with a stem of either
    direction or none, in every value."
}
{
  \approximatePitch c'''1 \approximatePitch a2 \approximatePitch d'''2
  <g' \approximatePitch c'''>4 <\approximatePitch g b'>4 \stemUp <\approximatePitch d''' f'''>4
  \stemDown <f \approximatePitch a>4
}
