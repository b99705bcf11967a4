\version "2.24.0"
\header {
  texidoc = "A figure of a bar and a quarter is repeated by slashes, not by a percent sign."
}
\new Staff \new Voice { c''1 \repeat percent 2 { g'2 a' b'4 } c''2 }
