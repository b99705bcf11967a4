\version "2.24.0"
\header {
  texidoc = "A cautionary rule that asks for a natural before the sign wins over a rule that asks
    only for the sign."
}
{
  \accidentalStyle modern-cautionary \set Staff.extraNatural = ##t
  cisis''1 cis'' beses' bes'
}
