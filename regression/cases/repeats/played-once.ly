\version "2.24.0"
\header { texidoc = "A repeat that is played once has no signs." }
{ e'1 \repeat volta 1 { g'1 } \repeat segno 1 { b'1 } }
