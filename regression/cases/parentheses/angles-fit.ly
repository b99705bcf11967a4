\version "2.24.0"
\header { texidoc = "Angled parentheses are as tall as what they enclose, at any font size." }
{ \override Parentheses.stencils = #parentheses-interface::calc-angled-bracket-stencils
  \parenthesize a'2 \parenthesize r4 \override Parentheses.font-size = #2 \parenthesize a' }
