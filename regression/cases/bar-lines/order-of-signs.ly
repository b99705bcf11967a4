\version "2.24.0"
\header {
  texidoc = "At a bar line the clef comes first, then the bar line, the key and the metre."
}
{ \key d \major a'1 \clef bass \key f \major \time 3/4 f2. }
