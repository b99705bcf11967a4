\version "2.24.0"
\header {
  texidoc = "A tempo within music that is passed over is shown where the printing starts again.
The ellipsis leaves a low note its usual room."
}
{
  a1
  \set Score.skipTypesetting = ##t
  \tempo "Vivo" b1 c'
  \set Score.skipTypesetting = ##f
  d'1
}
