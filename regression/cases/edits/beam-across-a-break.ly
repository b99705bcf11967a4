\version "2.24.0"
\header {
  texidoc = "Both parts of a beam across a break follow a changed note at one end."
}
\paper { ragged-right = ##t }
{
  \override Beam.breakable = ##t
  \override Beam.positions = #beam::align-with-broken-parts
  c'8 d' e' f' g'2 \break
  r2 c'8[ d' e' f' \break
  g' a' b' c''] r2 % before the edit: g' f' e' c'] r2
  \break
  c'8 d' e' f' g'2
}
