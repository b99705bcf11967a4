\version "2.24.0"
\header { texidoc = "A slur that is begun twice, never begun or never ended is reported, and not drawn." }
{
  c'4( d'
  e'( f') % expect warning: already have slur
  g'2) % expect warning: cannot end slur
  a'( b'1 % expect warning: unterminated slur
}
