\version "2.24.0"
\header { texidoc = "Between opposite stems a tie curves away from the middle of the staff." }
{ \stemUp c''2~ \stemDown c'' \stemDown g'~ \stemUp g' }
