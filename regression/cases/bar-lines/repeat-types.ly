\version "2.24.0"
\header { texidoc = "The four forms of a double repeat." }
{ e'1 \bar ":..:" f' \bar ":|.|:" g' \bar ":|.:" a' \bar ":.|.:" b' }
