\version "2.24.0"
\header { texidoc = "A breath mark sits on the top line, before the next note or bar line." }
{ a'2 \breathe b' \breathe c''1 }
