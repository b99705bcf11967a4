\version "2.24.0"
\header { texidoc = "A whole tone can be called full." }
\new TabStaff { \override BendSpanner.details.bend-amount-strings.full = "full" g'2\^ a' }
