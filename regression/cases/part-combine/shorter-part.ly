\version "2.24.0"
\header { texidoc = "When one part ends, the other goes on as a solo." }
\partCombine { e''2 d'' } { c''2 b' | a' r | g'1 }
