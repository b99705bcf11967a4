\version "2.24.0"
\header {
  texidoc = "A slur from a grace note to a note in the middle of a beam ends at that note's stem,
    not beyond the beam."
}
{ \stemUp e'8[ e' \grace { \stemUp c''8^( } \stemUp e'8) e'] r2 }
