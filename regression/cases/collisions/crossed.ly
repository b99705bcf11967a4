\version "2.24.0"
\header { texidoc = "Crossed voices move just enough for each stem to pass the other head." }
<< { f'2 a'4 g' } \\ { d''2 b'4 b' } >>
