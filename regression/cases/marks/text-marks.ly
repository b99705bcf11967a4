\version "2.24.0"
\header { texidoc = "A text mark starts at its place; an end mark ends there." }
{ e'1 \textMark "from here" f' g' a' \textEndMark "to here" }
