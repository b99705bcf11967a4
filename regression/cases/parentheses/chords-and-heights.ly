\version "2.24.0"
\header {
  texidoc = "Parentheses enclose single heads, whole chords, rests and scripts, each for itself, and
    keep their neighbours away."
}
{
  \parenthesize <c' e' g'>4 <d' f'> \parenthesize <fis'' a''>4. <c'' \parenthesize ees''>8 |
  \parenthesize c'''16 a \parenthesize a16 cis''' \parenthesize r8 g'8-\parenthesize ->
    <\parenthesize g \parenthesize c'''>2
}
