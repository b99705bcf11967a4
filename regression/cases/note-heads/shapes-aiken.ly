\version "2.24.0"
\header {
  texidoc = "Each degree of the scale has its own shape, counted from the tonic of the key."
}
{ \key d \major \aikenHeads d'4 e' fis' g' a' b' cis'' d'' }
