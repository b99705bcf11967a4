\version "2.24.0"
\header { texidoc = "The crown of a slur keeps off the lines of a staff that has been moved." }
\new Staff \with { \override StaffSymbol.Y-offset = #0.3 } {
  \stemDown e'4( e') f'( f') g'( g') a'( a') e'2( f') f'( g') g'( a')
}
