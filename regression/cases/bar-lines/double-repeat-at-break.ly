\version "2.24.0"
\header { texidoc = "A double repeat parts into an end and a start at a line break." }
\paper { ragged-right = ##t }
{ \key g \major g'1 \bar ":..:" \break b' }
