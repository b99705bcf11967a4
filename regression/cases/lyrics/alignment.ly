\version "2.24.0"
\header { texidoc = "Syllables can be set flush left or right with their notes." }
\relative { g'1 a b }
\addlyrics {
  \override LyricText.self-alignment-X = #LEFT leftward
  \override LyricText.self-alignment-X = #RIGHT rightward
  \revert LyricText.self-alignment-X middle
}
