\version "2.24.0"
\header { texidoc = "The dot of a rest stands beside its top hook." }
{ \cadenzaOn r1. r2. r4. r8. r16. r32. r64. r128. }
