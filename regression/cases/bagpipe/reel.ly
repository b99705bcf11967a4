\version "2.24.0"
\header { texidoc = "A reel beams its eighths in fours, and may show its two sharps." }
\include "bagpipe.ly"
{ \showKeySignature \reelTime \grg a8 b c d \gre c b a G }
