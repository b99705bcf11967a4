\version "2.26.0"
\header {
  texidoc = "At a line break the opening bracket starts the new line and the closing one ends the
    old; both fit a small staff."
}
\paper { ragged-right = ##t }
\new Staff \with { \override StaffSymbol.staff-space = #0.7 } {
  g'1 \break \startOptionalMaterial b'2 d'' \stopOptionalMaterial \break g'1
}
