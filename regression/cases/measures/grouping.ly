\version "2.24.0"
\header { texidoc = "Beats of two have a bracket, and beats of three a triangle." }
\new Staff \with { \consists Measure_grouping_engraver }
{ \time 2,3,2 7/8 g'8 a' b' a' g' f' e' }
