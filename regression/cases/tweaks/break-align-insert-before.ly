\version "2.26.0"
\header {
  texidoc = "A kind of sign can be put before another: from the second bar on, the time signature
    comes before the key."
}
{
  \key d \major d'1
  \breakAlignInsert time-signature before key-cancellation
  \key f \major \time 2/4 f'2
}
