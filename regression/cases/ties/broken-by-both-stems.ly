\version "2.24.0"
\header { texidoc = "Both halves of a broken tie curve down only if both stems point up." }
\paper { ragged-right = ##t indent = 0 }
{
  \time 2/4 \stemUp c''2~ \break c''4 c''~ \break \stemDown c''4 g'~ \break
  \stemUp g'4 g'~ \break \stemDown g'4 g'~ \break g'2
}
