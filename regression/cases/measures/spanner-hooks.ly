\version "2.24.0"
\header {
  texidoc = "A measure spanner's hooks point to the staff, and flare within its width on a staff of
    any size. A broken one has hooks only at its true ends."
}
\paper { indent = 0 ragged-right = ##t }
\new Staff \with {
  \consists Measure_spanner_engraver
  \override StaffSymbol.staff-space = 1.4
  \override MeasureSpanner.bracket-flare = #'(0.5 . 0.8)
} {
  \tweak direction #DOWN \startMeasureSpanner g'1 a' \stopMeasureSpanner
  b'1 \startMeasureSpanner b'1 \break a'1 \stopMeasureSpanner g'1
}
