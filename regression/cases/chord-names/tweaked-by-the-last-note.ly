\version "2.24.0"
\header { texidoc = "A chord's name takes the tweaks and parentheses of its last note only." }
\new ChordNames {
  <\tweak font-size 5 c' e' g'>1 <d' f' \tweak font-size 5 a'>
  <\parenthesize e' g' b'> <f' a' \parenthesize c''> <\tweak font-size -2 g'>
}
