\version "2.24.0"
\header { texidoc = "Where brackets tell the passes of a segno repeat, its D.S. does not count them." }
{ e'1 \repeat segno 3 { g'1 \alternative { \volta 1,2 a' \volta 3 b' } c'' } d'' }
