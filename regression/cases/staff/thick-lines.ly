\version "2.24.0"
\header { texidoc = "The staff lines are three times as thick; bar lines stay thin." }
\new Staff \with { \override StaffSymbol.thickness = 3 } { a'2 c'' e''1 }
