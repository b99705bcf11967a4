\version "2.24.0"
\header { texidoc = "On a staff without bar lines, a bracket starts before its first note." }
\new Staff \with { \remove Bar_engraver } {
  \repeat volta 2 { g'2 a' \alternative { { bes'2 a' } { cis''2 d'' } } } e''1
}
