\version "2.24.0"
\header {
  texidoc = "A pedal that is released before it was ever pressed prints nothing, and gives a
    warning."
}
{
  c''2\sustainOff % expect warning: cannot find start of piano pedal
  d''4\sustainOn e''\sustainOff
}
