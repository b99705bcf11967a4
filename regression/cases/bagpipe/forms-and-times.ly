\version "2.24.0"
\header {
  texidoc = "Half and thumb forms and long cuttings; marches are beamed by quarters and reels by
    halves; letters stand for taorluath and crunluath."
}
\include "bagpipe.ly"
{
  \marchTime \showKeySignature \hdblc c8 d \tdblc c8 e \hshakeb b8 cflat \tslurd d8 c8 |
  \halfBeaming a8 b c d \tuplet 3/2 4 { a b c d e f } | \quarterBeaming a8 b c d e f g A |
  \reelTime \Gfifteenthcutting a4_\txtaorcrun \fifteenthcutting a_\txtaoram b_\txcrunam
  \pgrace { g32[ e8 d16] } c4^\trebling |
}
