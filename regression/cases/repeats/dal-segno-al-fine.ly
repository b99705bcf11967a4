\version "2.24.0"
\header { texidoc = "A later segno repeat has a sign; with \\fine it reads D.S. al Fine." }
{ c'1 \repeat segno 2 { e'1 \volta 2 \fine \volta 1 { g'1 c'' } } }
