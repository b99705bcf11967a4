\version "2.24.0"
\header { texidoc = "A key given by keyAlterations mixes flats and sharps in the given order." }
{ \set Staff.keyAlterations = #`((2 . ,FLAT) (3 . ,SHARP) (6 . ,FLAT)) d'4 ees' fis' bes' }
