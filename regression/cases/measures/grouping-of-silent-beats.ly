\version "2.26.0"
\header { texidoc = "A beat has its sign even if nothing starts on it." }
\new Staff \with { \consists Measure_grouping_engraver } { \time 3,2,2 7/8 g'2. a'8 | g'2.. }
