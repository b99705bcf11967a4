\version "2.24.0"
\header {
  texidoc = "An empty markup adds no padding: the second gap is hardly wider than the first."
}
\markup First
\markup Second
\markup ""
\markup Third
