\version "2.24.0"
\header { texidoc = "A bracket too short for its number is left out, unless bracket-visibility demands it: only the second tuplet has one." }
{
  \override TupletBracket.X-positions = #'(0 . 1.5)
  \tuplet 3/2 { c'4 d' e' }
  \once \override TupletBracket.bracket-visibility = ##t
  \tuplet 3/2 { c'4 d' e' }
}
