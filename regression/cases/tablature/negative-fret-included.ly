\version "2.24.0"
\header { texidoc = "With handleNegativeFrets set to include, the negative fret is printed." }
\new TabStaff \with { handleNegativeFrets = #'include } {
  d'2\1 e'\1 % expect warning: Negative fret
}
