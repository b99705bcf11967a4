\version "2.24.0"
\header { texidoc = "Combined parts may stand between stretches of ordinary music." }
\new Voice { c''2 b' \partCombine { e''2 d'' } { a'2 g'4 b' } c''1 }
