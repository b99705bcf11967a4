\version "2.24.0"
\header { texidoc = "A phrasing slur, a hairpin and a text spanner each run on over many lines and pages." }
\include "seeded.ily"
\new PianoStaff <<
  \new Staff { <>\(\startTextSpan \tune 69 c''1\)\stopTextSpan \bar "|." }
  \new Staff { <>\p\< \tune 69 c''1\f }
>>
