\version "2.24.0"
\header {
  texidoc = "A quote of a transposing instrument brings its key along, transposed; quotes may start
    late, after a grace, and follow each other."
}
\addQuote "clarinet" { \transposition bes \key d \major d''4 e'' fis'' g'' |
  \key g \major a''4 \grace b''8 a''4 g'' fis'' | e''1 }
\new Staff \with { quotedEventTypes = #'(note-event key-change-event) } {
  c''2 \quoteDuring "clarinet" { s2 s2 } \grace d''8 c''4 \quoteDuring "clarinet" s4
  \transposedCueDuring "clarinet" #UP d' r1
}
