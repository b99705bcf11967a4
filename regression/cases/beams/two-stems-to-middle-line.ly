\version "2.24.0"
\header {
  texidoc = "Two stems that are both drawn out to the middle line slant their beam a little, the
way of their notes."
}
{
  \override Beam.skip-quanting = ##t
  f8[ g] g[ e] e'''[ g'''] a'''[ f'''] |
  \revert Beam.skip-quanting
  f8[ g] g[ e] e'''[ g'''] a'''[ f'''] | f[ d'] e'''[ f''] f[ r] r[ f'''] |
}
