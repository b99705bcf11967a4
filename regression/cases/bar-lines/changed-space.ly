\version "2.24.0"
\header { texidoc = "An entry of space-alist widens the gap between clef and key." }
{ \override Staff.Clef.space-alist.key-signature = #'(extra-space . 4) \key b \minor b'1 }
