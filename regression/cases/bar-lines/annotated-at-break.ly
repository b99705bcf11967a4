\version "2.24.0"
\header { texidoc = "The part after a hyphen chooses the bar line that ends the line before." }
\paper { ragged-right = ##t }
{ f'1 \bar ".|:-||" \break a' \bar ".|:-|." \break c'' }
