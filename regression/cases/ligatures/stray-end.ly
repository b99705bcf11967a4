\version "2.24.0"
\header { texidoc = "An end without a start warns, and draws nothing." }
{
  g'2 a' \] % expect warning: cannot find start of ligature
  b'1
}
