\version "2.24.0"
\header { texidoc = "The modern courtesies can be put in parentheses." }
{ \accidentalStyle modern-cautionary fis'2 f'' gis'1 g'1 }
