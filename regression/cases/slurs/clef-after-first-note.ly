\version "2.24.0"
\header {
  texidoc = "A slur goes round a clef that stands just after its first note, but its ends do not
    go further for it."
}
{
  e'2^( \clef alto c'4 d') \clef treble a2^( \clef alto g4 a) \clef bass
  c''2_( \clef treble c'''4 d''')
}
