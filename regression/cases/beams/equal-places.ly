\version "2.24.0"
\header {
  texidoc = "Of two places that are equally good, a beam takes the one nearer to where its notes
would have it."
}
{
  \override Beam.details.stem-length-demerit-factor = 0
  \override Beam.details.secondary-beam-demerit = 0
  e'8[ g'] a'[ f'] d''[ f''] e''[ c''] | g'[ g'] c''[ c''] f'[ a'] g''[ d''] |
}
