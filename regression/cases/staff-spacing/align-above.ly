\version "2.24.0"
\header { texidoc = "A staff that starts later is put above the staff that it names." }
\new Staff = "tune" {
  g'2 a' |
  << { b'1 } \new Staff \with { alignAboveContext = "tune" } { d''1 } >> |
  g'1
}
