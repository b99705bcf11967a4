\version "2.24.0"
\header {
  texidoc = "Going from a double to a single alteration prints a natural first, unless that is off."
}
{ fisis'4 fis' beses' bes' \set Staff.extraNatural = ##f fisis' fis' beses' bes' }
