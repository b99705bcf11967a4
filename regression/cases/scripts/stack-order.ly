\version "2.24.0"
\header {
  texidoc = "Whatever the input order, dots are nearest, then bowings, then trills, then
    fermatas."
}
{ e''2\fermata\trill\upbow-. e''-.\upbow\trill\fermata }
