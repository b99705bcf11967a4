\version "2.24.0"
\header { texidoc = "An optional chord stands in parentheses of its own size." }
\new ChordNames { <c e g>1 \parenthesize <a c' e'> }
