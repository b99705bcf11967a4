\version "2.24.0"
\header { texidoc = "The three texts can be any markup." }
\new Staff \with { soloText = "1." soloIIText = "2." aDueText = \markup \italic "tutti" }
\partCombine { a'2 r | a'1 } { r2 f' | a'1 }
