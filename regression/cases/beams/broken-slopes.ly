\version "2.24.0"
\header { texidoc = "The pieces of a broken beam can each take the slope of the whole." }
\paper { ragged-right = ##t }
{ \override Beam.breakable = ##t \override Beam.positions = #beam::slope-like-broken-parts
  r2 c'8[ d' e' f' \break g' a' b' c''] r2
  \override Beam.positions = #beam::align-with-broken-parts r2 c'8[ d' e' f' \break g' a' b' c''] r2 }
