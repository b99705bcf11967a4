\version "2.24.0"
\header {
  texidoc = "A context modification is built from a list: the staff has three lines and no time
  signature."
}
sparse = #(ly:make-context-mod '((push StaffSymbol 3 line-count) (remove "Time_signature_engraver")))
\new Staff \with { \sparse } { g'2 d'' }
