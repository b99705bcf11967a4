\version "2.24.0"
\header { texidoc = "The hairpin commands print words while that style is set." }
{ \dimTextDecresc g'1\> a' b'\! \dimHairpin a'2\> g'\! }
