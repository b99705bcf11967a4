\version "2.24.0"
\header {
  texidoc = "Music may follow a Fine that stands in an unfolded repeat within a written one."
}
{ \repeat segno 2 { \repeat unfold 1 { e'1 f' \volta 1 \fine } g'1 a' } }
