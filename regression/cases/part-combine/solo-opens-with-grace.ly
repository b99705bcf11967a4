\version "2.24.0"
\header { texidoc = "The word Solo stands over the main note, not over its grace notes." }
\partCombine { c''4 r \grace { a'16 b' } c''2 } { e'4 r r2 }
