\version "2.24.0"
\header {
  texidoc = "A setting of a wrong type or of an unknown name is ignored with a warning, and what
    was set before stays."
}
{
  \set fontSize = -3 \override Stem.thickness = 4
  \set fontSize = "large" % expect warning: type check for `fontSize' failed
  \override Stem.thickness = #'thick % expect warning: type check for `thickness' failed
  \set fontSise = 3 % expect warning: cannot find property type-check for `fontSise'
  c'2 d'
}
