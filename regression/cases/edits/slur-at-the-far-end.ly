\version "2.24.0"
\header {
  texidoc = "A slur that crosses a break changes its side when a note in the next line does."
}
\paper { ragged-right = ##t }
{
  c'8 d' e' f' g'2 \break
  c'4( d' e' f' \break
  g'2 a'') % before the edit: g'2 a')
  \break
  c'8 d' e' f' g'2
}
