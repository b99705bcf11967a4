\version "2.24.0"
\header { texidoc = "An alteration for one octave stands in that octave." }
{ \set Staff.keyAlterations = #`(((0 . 3) . ,SHARP) ((1 . 2) . ,FLAT)) fis'2 ees'' }
