\version "2.24.0"
\header { texidoc = "A staff that holds only two combined parts ends with them." }
\new Staff { g'1 << a'1 \new Staff \partCombine { e''2 d'' } { c''2 g'4 a' } >> b'1 c'' }
