\version "2.24.0"
\header { texidoc = "A staff that starts and ends within a line spans only its own bar." }
\new Staff = "main" {
  g'1
  << { a'2 b' } \new Staff \with { alignAboveContext = "main" \remove Time_signature_engraver firstClef = ##f } { a'4 g' a' b' } >>
  c''1
}
