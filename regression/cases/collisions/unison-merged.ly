\version "2.24.0"
\header { texidoc = "Equal heads in unison are shared." }
<< { a'2 b'4 c''8 d'' } \\ { a'2 b'4 c''8 d'' } >>
