\version "2.24.0"
\header { texidoc = "Combined parts play their unisons once." }
\score { \partCombine { e'2 g' a' r } { c'2 g' r f' } \midi { } }
