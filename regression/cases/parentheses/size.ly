\version "2.24.0"
\header { texidoc = "Parentheses follow their font size and padding." }
{ \override Parentheses.font-size = 0 \override Parentheses.padding = 0.8 \parenthesize a'1 }
