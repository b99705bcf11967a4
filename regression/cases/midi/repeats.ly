\version "2.24.0"
\header { texidoc = "Repeats are played out only when they are unfolded." }
music = { \repeat volta 2 { c'2 } \alternative { { d'2 } { e'2 } } \repeat percent 2 { f'4 } }
\score { \music \midi { } }
\score { \unfoldRepeats \music \midi { } }
