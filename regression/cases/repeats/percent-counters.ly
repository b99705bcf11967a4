\version "2.24.0"
\header { texidoc = "Counters number the repeats of one bar and of two." }
{ \set countPercentRepeats = ##t \repeat percent 3 { a'1 } \repeat percent 2 { b'1 c'' } }
