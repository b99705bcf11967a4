\version "2.24.0"
\header {
  texidoc = "With a high `secondary-beam-demerit', two or three beams are placed so that the inner
ones leave no wedge of white against a staff line."
}
pairs = {
  \stemUp c'4[ c'] d'[ c'] e'[ d'] f'[ e'] f'[ d'] g'[ e'] b[ a] d'[ b]
  \stemDown a''[ a''] g''[ a''] f''[ g''] e''[ f''] e''[ g''] d''[ f''] b''[ c'''] g''[ b'']
}
{
  \override Beam.details.secondary-beam-demerit = 25
  \override Beam.beam-thickness = 0.6
  \shiftDurations 2 0 \pairs \shiftDurations 3 0 \pairs
}
