\version "2.24.0"
\header { texidoc = "With segnoStyle, the sign is drawn as a bar line." }
{ \set Score.segnoStyle = #'bar-line e'1 \repeat segno 2 { a'1 c'' } }
