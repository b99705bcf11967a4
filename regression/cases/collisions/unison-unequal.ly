\version "2.24.0"
\header { texidoc = "A half and a quarter in unison stand side by side." }
<< { a'2 b'4 s } \\ { a'4 s b'2 } >>
