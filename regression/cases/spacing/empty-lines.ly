\version "2.24.0"
\header {
  texidoc = "A line that holds only one empty bar is as wide as its signs and the length of the
    bar ask."
}
\paper { ragged-right = ##t }
{
  s1 \break s1 \break \time 1/16 s16 \break \key cis \major s16 \break
  \key ces \major \time 4/4 s1 \bar "|."
}
