\version "2.24.0"
\header {
  texidoc = "Stems that are shown in plain tablature are stubs, or just as long as their beams
    need."
}
\new TabStaff \with { \revert Stem.stencil \revert Beam.stencil } <<
  { e'4 e'8 e'16 e'32 e'64 e'128 e' e'8[ g'] e'16[ g'] e'32[ g' e' g'] b4 }
  \\
  { b4\2 e,8 e,16 e,32 e,64 e,128 e, e,8[ a,] e,16[ a,] e,32[ a, e, a,] g4 }
>>
