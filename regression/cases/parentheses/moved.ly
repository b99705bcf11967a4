\version "2.24.0"
\header { texidoc = "Parentheses stay round their host when their own offsets are changed." }
\paper { ragged-right = ##t }
{
  \override Parentheses.X-offset = #1.5
  \override Parentheses.Y-offset = #-2
  \parenthesize c'''4 \parenthesize fis'4. g'8-\parenthesize -> \parenthesize r4
}
