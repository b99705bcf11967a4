\version "2.24.0"
\header { texidoc = "A resting staff asks for no room before a downward stem in another." }
<< \new Staff { e''2 e'' | e'' e'' | e'' e'' } \new Staff { R1*3 } >>
