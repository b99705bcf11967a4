\version "2.24.0"
\header {
  texidoc = "An ending that only the last pass takes has no D.S., even if it is written first. An
empty segno repeat prints nothing."
}
{
  e'1
  \repeat segno 2 { f'1 \alternative { \volta 2 { g'1 } \volta 1 { a'1 } } }
  b'1 \repeat segno 2 { } c''1
}
