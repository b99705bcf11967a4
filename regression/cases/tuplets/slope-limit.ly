\version "2.26.0"
\header {
  texidoc = "A bracket is no steeper than `max-slope-factor' allows, however many notes it has."
}
{
  \override TupletBracket.max-slope-factor = 0.2
  \tuplet 3/2 { c'4 a' c''' } \tuplet 3/2 { e'''2 e'4 } |
  \override TupletBracket.max-slope-factor = 0.5
  \tuplet 3/2 { c'4 a' e''' } \tuplet 3/2 { a'''2 a4 } |
}
