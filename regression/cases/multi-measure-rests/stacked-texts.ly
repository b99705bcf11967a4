\version "2.24.0"
\header { texidoc = "Texts and fermatas on one side of a whole-bar rest are stacked, the number nearest." }
{
  \compressMMRests { R1*2^"first"^"second"\fermata_"below"_"lower" R1^"one"^"two" R1*3_\fermata_"tacet" } }
