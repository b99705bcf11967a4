\version "2.24.0"
\header { texidoc = "A hyphen is left out where there is no room, unless a least distance is set." }
\relative { g'16 a b c d c b a g2 }
\addlyrics {
  through -- out some -- where
  \override LyricHyphen.minimum-distance = #1.2
  through -- out some -- where else
}
