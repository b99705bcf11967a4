\version "2.24.0"
\header {
  texidoc = "Each kind of bar line is written by its style, and a fermata over one goes with it."
}
% also write: musicxml
{
  \time 2/4
  c'2 \bar "||" c' \bar "." c' \bar ".|" c' \bar ".." c' \bar ";" c' \bar "!"
  c' \bar "'" c' \bar "," c' \bar "" c' \once \hide Staff.BarLine c'
  \textEndMark \markup \musicglyph "scripts.ufermata" \bar "|."
}
