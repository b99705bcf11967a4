\version "2.24.0"
\header { texidoc = "A beam over a quarter note is reported at both places." }
{
  c''8[ % expect warning: beam was started here
  d''4 e''8] r2 % expect warning: stem does not fit in beam
}
