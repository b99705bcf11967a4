\version "2.24.0"
\header { texidoc = "The second half is the first backward, with its beam and its dots." }
line = { c'8[ e'] g'4. a'8 c''4 }
{ \line \retrograde \line }
