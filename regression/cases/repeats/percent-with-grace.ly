\version "2.24.0"
\header { texidoc = "A grace note in another staff does not move the sign out of its bar." }
<< \new Staff { \repeat percent 2 { d''1 } } \new Staff { f'1 \grace a'8 g'1 } >>
