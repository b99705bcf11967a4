\version "2.24.0"
\header {
  texidoc = "A stated length counts in half staff spaces; a fraction scales the usual one."
}
{ \once \override Stem.length = #11 f'2 \override Stem.length-fraction = #0.7 f'2 }
