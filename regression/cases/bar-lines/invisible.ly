\version "2.24.0"
\header { texidoc = "An empty bar line draws nothing, but lets the line break within a bar." }
\paper { ragged-right = ##t }
{ e''4 d'' \bar "" \break c'' b' }
