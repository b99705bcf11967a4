\version "2.24.0"
\header {
  texidoc = "A fermata faces up unless its direction is down. A note whose head has a form for each
    side takes that of its stem, however short the stem is."
}
{
  c'1^\markup {
    \override #'(direction . 0) \fermata \override #'(direction . -1) \fermata
    \note {\longa} #0.7 \note {\longa} #-0.7
  }
}
