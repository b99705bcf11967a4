\version "2.24.0"
\header {
  texidoc = "The room that an accidental needs beside a rest under a beam is reckoned from the
notes on each side of the rest."
}
\paper { ragged-right = ##t }
\layout { \context { \Score \override SpacingSpanner.spacing-increment = 0.3 } }
{
  \override Beam.auto-knee-gap = ##f
  c'16[ r aes! c''] a[ r fes'! c'] r[ ges! c'' a] g[ f'' r bes!] |
  f16[ r eis! f] c''[ r cis'! a] r[ des'! a g''] e[ g r ais!] | \break
  a''16[ r ces'''! c''] c'''[ r fes''! a''] r[ ees'''! c' c'''] e'''[ d' r ces'''!] |
  \override Stem.stemlet-length = 0.75
  a''16[ r ces'''! c''] c'''[ r fis''! a''] r[ eis'''! c' c'''] e'''[ d' r gis''!] |
}
