\version "2.24.0"
\header {
  texidoc = "The rests of four voices pile up from the middle of the staff, the first voices outermost."
}
\new Staff << { r4 r2 r4 } \\ { r4 r2 r4 } \\
  { r8 s r4 s c'' } \\ { r16 s8. r8 s4. r8 s } >> % expect warning: too many colliding rests
