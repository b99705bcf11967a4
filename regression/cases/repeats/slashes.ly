\version "2.24.0"
\header { texidoc = "A repeated beat has one slash for each beam, and at least one." }
{ \repeat percent 2 { d''4 } \repeat percent 2 { a'16 b' c'' b' } \repeat percent 4 { g'32 a' b' a' } r2 }
