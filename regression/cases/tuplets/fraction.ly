\version "2.24.0"
\header { texidoc = "The number can show the whole ratio." }
{ \override TupletNumber.text = #tuplet-number::calc-fraction-text \tuplet 5/4 { g'4 a' b' a' g' } }
