\version "2.24.0"
\header {
  texidoc = "With a small region-size, the ends of a slur below the notes still go as far as a
    script inside it asks."
}
{ \override Slur.details.region-size = #1 b8 a(~ a ees-. g') r r4 }
