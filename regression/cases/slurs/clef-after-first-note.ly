\version "2.24.0"
\header {
  texidoc = "A clef just after a slur's first note counts among its obstacles, but the ends get no
    wider range for it."
}
{
  e'2^( \clef alto c'4 d') \clef treble a2^( \clef alto g4 a) \clef bass
  c''2_( \clef treble c'''4 d''')
}
