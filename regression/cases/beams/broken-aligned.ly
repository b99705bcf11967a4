\version "2.24.0"
\header { texidoc = "The parts of a broken beam can keep one slope and meet at one height." }
\paper { ragged-right = ##t }
{
  \override Beam.breakable = ##t \override Beam.positions = #beam::align-with-broken-parts
  \time 2/4 r4 c'8[ d' \break g' b'] r4
}
