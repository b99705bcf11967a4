\version "2.24.0"
\header {
  texidoc = "An outer bracket clears the high end of each inner one, whether that rises or falls,
above the staff or below."
}
{
  \tupletUp
  \tuplet 3/2 { \tuplet 3/2 { c'''4 g'' c'' } c''2 c'' } |
  \tuplet 3/2 { c''2 c'' \tuplet 3/2 { c'''4 g'' c'' } } |
  \tuplet 3/2 { g''2 \tuplet 3/2 { e'''4 a'' f'' } c'''2 } |
  \tupletDown
  \tuplet 3/2 { \tuplet 3/2 { g4 c' g' } g'2 g' } |
  \tuplet 3/2 { d'2 \tuplet 3/2 { f4 c' e' } a2 } |
}
