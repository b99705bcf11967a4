\version "2.24.0"
\header {
  texidoc = "On a lower staff, brackets slope with their notes, clear scripts, slurs and inner
    brackets, stay off staff lines, and reach over rests and knees."
}
<<
  \new Staff { R1*5 }
  \new Staff \with { \magnifyStaff #6/7 } {
    \tuplet 3/2 { c'4 a'' e' } \tuplet 3/2 { a''4 g'' c' } |
    \tuplet 3/2 { \tuplet 3/2 { c''8 r g'' } a''4 \tuplet 3/2 { b''8 r d'' } } \tuplet 3/2
      { r4 g'\fermata( e'\turn) } |
    \tupletDown \tuplet 3/2 { g''4 a'' b'' } \tupletUp \tuplet 5/4 { f8 r a g r } | \tupletNeutral
    \tuplet 3/2 { r8 c''[ d''] } \tuplet 3/2 { e'8[ f'] r } \tuplet 3/2 { f8 c''' a } \tuplet 3/2
      { c'''8 g b'' } |
    \override TupletBracket.staff-padding = #-1 \override TupletBracket.padding = #0.4
    \tupletUp \tuplet 3/2 { \stemDown e'4 e' e' } \tuplet 3/2 { a'4 a' a' } |
  }
>>
