\version "2.26.0"
\header {
  texidoc = "In a chord of heads of different widths, each meets the stem where it would alone,
with stems up or down."
}
mixed = {
  <\tweak style #'triangle e' g' \tweak font-size 3 c''>4
  <\tweak font-size -4 e' \tweak style #'cross g' c''>4
  <\tweak style #'slash e' \tweak style #'harmonic a' \tweak style #'do d''>4
  <\tweak style #'mensural e' \tweak style #'diamond a' \tweak font-size 4 d''>4
}
{ \stemUp \mixed \stemDown \mixed }
