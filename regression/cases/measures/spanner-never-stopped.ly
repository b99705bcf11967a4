\version "2.24.0"
\header { texidoc = "A measure spanner that is never stopped is reported and not drawn." }
\new Staff \with { \consists Measure_spanner_engraver } {
  \startMeasureSpanner % expect warning: unterminated measure spanner
  g'1 a'
}
