\version "2.24.0"
\header { texidoc = "At a second the lower voice moves right, and the stems line up." }
<< { d''2 c''4 b' } \\ { c''2 b'4 a' } >>
