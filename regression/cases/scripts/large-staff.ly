\version "2.24.0"
\header {
  texidoc = "On a staff with wide spaces, staccato dots and tenuto strokes still find the spaces."
}
\new Staff \with { \override StaffSymbol.staff-space = 1.4 } {
  g'4-. a'-- b'-. c''-- d''-> e''-^ f'-1\fermata c'-_
}
