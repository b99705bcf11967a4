\version "2.24.0"
\header {
  texidoc = "Measure spanners with shortened ends, groupings of beats, and counters that
    count from a late start and through endings."
}
\layout { \context { \Staff \consists Measure_spanner_engraver \consists Measure_counter_engraver
  \consists Measure_grouping_engraver } }
\new Staff {
  \time 2,3,2 7/8 c'8 d' e' f' g' a' b' | c''4 b'4. r4 | \time 2/4
  \tweak text "a" \tweak shorten-pair #'(1 . 2) \startMeasureSpanner g'2 g' \stopMeasureSpanner
  \tweak text "b" \tweak direction #DOWN \tweak edge-height #'(1.5 . 0.4) \startMeasureSpanner g'2
    \stopMeasureSpanner
  \tweak text "c" \tweak bracket-visibility ##f \startMeasureSpanner g'2 \stopMeasureSpanner
  \set Score.alternativeNumberingStyle = #'numbers-with-letters
  \startMeasureCount \repeat volta 2 { a'2 } \alternative { { b'2 b' } { c''2 } } d''2
    \stopMeasureCount
}
