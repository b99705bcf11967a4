\version "2.24.0"
\header { texidoc = "Mistakes in phrasing slurs are reported under that name." }
{
  c''4 d''\) % expect warning: cannot end phrasing slur
  e''\( f''
  g''\( f''\) % expect warning: already have phrasing slur
  e''2\( % expect warning: unterminated phrasing slur
}
