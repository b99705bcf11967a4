\version "2.24.0"
\header { texidoc = "Rests under a beam move out of its way." }
{ c'8[ r c'] r a''16[ r r a''] r4 }
