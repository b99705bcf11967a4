\version "2.24.0"
\header {
  texidoc = "The order in which an ending's passes are written does not bear on its coda."
}
{
  g'1
  \repeat segno 3 { a'1 \alternative { \volta 2,1 { b'1 b' } \volta 3 { c''1 c'' } } }
  d''1
}
