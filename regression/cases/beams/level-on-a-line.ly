\version "2.24.0"
\header {
  texidoc = "A level beam within the staff never floats in the middle of a space, even if its
stems would like that and nothing else is against it."
}
{
  \override Beam.details.secondary-beam-demerit = 0
  \stemUp c'8[ c'] d'[ d'] e'[ e'] f'[ f'] |
  \stemDown a''[ a''] g''[ g''] f''[ f''] e''[ e''] |
  \override Stem.details.beamed-lengths = #'(3.74)
  \stemUp c'8[ c'] d'[ d'] e'[ e'] b[ b] |
  \stemDown a''[ a''] g''[ g''] f''[ f''] b''[ b''] |
}
