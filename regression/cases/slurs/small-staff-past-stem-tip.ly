\version "2.24.0"
\header {
  texidoc = "On a small staff, a slur's end stands over its stem as soon as it is a little past
    the tip."
}
\new Staff \with { \override StaffSymbol.staff-space = #0.6 } { a8^( f e) f r2 }
