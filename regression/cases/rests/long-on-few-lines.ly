\version "2.24.0"
\header {
  texidoc = "On a staff of one line a breve rest hangs from it, and on two lines it stands between
them. A longa has no ledger lines."
}
rests = { \time 4/1 r\longa | r\breve r1 r2 r | }
\new Staff \with { \override StaffSymbol.line-count = 1 } \rests
\new Staff \with { \override StaffSymbol.line-count = 2 } \rests
{ \time 4/1 e'''\longa\rest | g\breve\rest c'''\breve\rest | }
