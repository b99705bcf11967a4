\version "2.24.0"
\header { texidoc = "Brackets can be forced on or off." }
{
  \override TupletBracket.bracket-visibility = ##t \tuplet 3/2 { f'8 g' a' } r4
  \override TupletBracket.bracket-visibility = ##f \tuplet 3/2 { f'4 g' a' }
}
