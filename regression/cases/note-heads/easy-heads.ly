\version "2.24.0"
\header { texidoc = "Easy heads carry their letters: white on black notes, black on open ones." }
{ \easyHeadsOn g'2 a'4 b' \easyHeadsOff c''1 }
