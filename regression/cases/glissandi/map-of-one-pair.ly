\version "2.24.0"
\header { texidoc = "A glissandoMap of one pair draws one line between two chords." }
{
  \set glissandoMap = #'((0 . 2))
  <c' e' g'>1\glissando <f' a' c''>
}
