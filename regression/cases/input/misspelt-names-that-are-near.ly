\version "2.24.0"
\header {
  texidoc = "Of two known names that are near a misspelt one, the nearer is suggested. Two swaps are
    too many for a short name."
}
{
  \set Staff.shortVocalNam = "x" % expect warning: did you mean `shortVocalName'
  \set Staff.cueClefGlyp = "x" % expect warning: did you mean `cueClefGlyph'
  \override Stem.Y-ofset = 1 % expect warning: did you mean `Y-offset'
  \override Stem.X-ofset = 1 % expect warning: did you mean `X-offset'
  \override Stem.oclro = 1 % expect warning: perhaps a typing error
  \override Stem.oclor = 1 % expect warning: did you mean `color'
  c'1
}
