\version "2.24.0"
\header { texidoc = "An extender is drawn as long as it is half as long again as it is thick." }
{ g'8[ a'] r4 r2 | g'8[ a'] r4 r2 | g'8[ a'] r4 r2 }
\addlyrics {
  \override LyricExtender.thickness = 5
  \override LyricExtender.left-padding = 0.2
  \override LyricExtender.minimum-length = 0.8 Strength __
  \override LyricExtender.minimum-length = 1.2 strength __
  \override LyricExtender.minimum-length = 2 strength __
}
