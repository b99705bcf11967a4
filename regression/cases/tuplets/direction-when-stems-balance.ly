\version "2.24.0"
\header {
  texidoc = "If as many stems point up as down, the bracket goes to the side on which the heads of
those stems lie further within the staff."
}
{
  \tuplet 4/3 { \stemUp c'4 a'' \stemDown g' d'' } r4 |
  \tuplet 4/3 { \stemUp f'4 c'' \stemDown c' f'' } r4 |
  \tuplet 2/3 { \stemUp a'4 \stemDown e'' } r4 | \tuplet 2/3 { \stemUp f'4 \stemDown c'' } r4 |
  \tuplet 2/3 { \stemUp g'4 \stemDown d'' } r4 | \tuplet 2/3 { \stemUp c''4 \stemDown g' } r4 |
}
\new Staff \with { \override StaffSymbol.line-positions = #'(-2 0 2 4 6) } {
  \tuplet 2/3 { \stemUp c''4 \stemDown b' } r4 | \tuplet 2/3 { \stemUp g''4 \stemDown b' } r4 |
}
