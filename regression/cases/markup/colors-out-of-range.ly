\version "2.24.0"
\header {
  texidoc = "A colour's channel that is over one counts as one, and a negative one as zero."
}
\markup \postscript "1.5 0.4 0 setrgbcolor 0 0 6 3 rectfill -1 0.5 2 setrgbcolor 7 0 6 3 rectfill"
