\version "2.24.0"
\header { texidoc = "A clef within a bar is small, and stands before its note." }
{ g'4 e' \clef bass c a, \clef treble g'1 }
