\version "2.24.0"
\header { texidoc = "A tagged articulation is removed from the second bar only." }
line = { a'2-\tag teaching -1 b'-> }
{ \line \removeWithTag teaching \line }
