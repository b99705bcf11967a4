\version "2.24.0"
\header {
  texidoc = "An offset adds to the usual value: the second hairpin opens a space wider each way."
}
{ g'2\< a'\! g'-\offset height 1 \< a'\! }
