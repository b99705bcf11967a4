\version "2.24.0"
\header { texidoc = "In the voice style each voice remembers only its own accidentals." }
\new Staff { \accidentalStyle voice << { cis''2 cis'' } \\ { s4 cis''2 c''4 } >> }
