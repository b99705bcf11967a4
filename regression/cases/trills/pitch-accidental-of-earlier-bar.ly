\version "2.24.0"
\header {
  texidoc = "A trill's pitch shows its accidental again if that stood in an earlier bar, or if the
    same note had another one."
}
{
  fis''2 r
  \pitchedTrill e''2\startTrillSpan fis'' r\stopTrillSpan
  fes''4 \pitchedTrill e''2\startTrillSpan fis'' r4\stopTrillSpan
}
