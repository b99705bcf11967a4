\version "2.24.0"
\header { texidoc = "A natural in a key signature stands where a sharp would." }
{ \set Staff.keyAlterations = #`((3 . ,NATURAL) (4 . ,NATURAL) (6 . ,FLAT)) g'1 }
