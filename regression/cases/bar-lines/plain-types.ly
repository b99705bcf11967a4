\version "2.24.0"
\header { texidoc = "Thin, thick and double bar lines." }
{ g'1 \bar "||" a' \bar "." b' \bar ".." c'' \bar "|.|" d'' \bar ".|" e'' \bar "|." }
