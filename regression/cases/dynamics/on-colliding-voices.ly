\version "2.24.0"
\header { texidoc = "A dynamic on a line of its own is centred on the notes as they would stand without a collision." }
<< \new Staff << { d''2 a'1*1/2 } \\ { c''2 g'1*1/2 } >> \new Dynamics { s2\mf s\p } >>
