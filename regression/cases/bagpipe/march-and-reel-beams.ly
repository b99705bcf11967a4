\version "2.24.0"
\header { texidoc = "A reel beams its quavers by half bars, and a march by beats." }
\include "bagpipe.ly"
{
  \hideKeySignature
  \reelTime a8 b c d e f g A | \tuplet 3/2 4 { a8 b c d e f g A g f e d } |
  \marchTime a8 b c d e f g A |
}
