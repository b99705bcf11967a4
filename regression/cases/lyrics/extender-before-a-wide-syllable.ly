\version "2.24.0"
\header {
  texidoc = "An extender stops short of a next syllable that reaches back under its notes."
}
{ g'8( a' b' c'' d'' c'') b'4 }
\addlyrics { O __ \once \override LyricText.self-alignment-X = #RIGHT strength }
