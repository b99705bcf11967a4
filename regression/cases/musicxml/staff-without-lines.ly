\version "2.24.0"
\header { texidoc = "A staff states its number of lines, even if it has none." }
% also write: musicxml
\new Staff \with { \override StaffSymbol.line-count = 0 } { c''1 }
