\version "2.24.0"
\header { texidoc = "The dot of each rest stands in the space beside its top hook, in one voice or two." }
rests = { \cadenzaOn r\breve. r1. r2. r4. r8. r16. r32. r64. r128. }
<< \new Staff \rests \new Staff << \rests \\ \rests >> >>
