\version "2.24.0"
\header {
  texidoc = "The pieces of a broken beam that are given one slope keep clear of an accidental on
the second line too."
}
\paper { ragged-right = ##t }
{
  \time 2/4
  \override Beam.breakable = ##t
  \override Beam.positions = #beam::align-with-broken-parts
  \stemUp r4 c'8[ d' \break e' bes''! f' g'] |
}
\new Staff <<
  { \time 2/4 \override Beam.breakable = ##t
    \override Beam.positions = #beam::align-with-broken-parts
    r4 c'8[ d' \break e' f' g' a'] }
  \\ { s2 s8. fis''4*1/4 s4 }
>>
