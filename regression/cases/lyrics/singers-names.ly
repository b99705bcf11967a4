\version "2.24.0"
\header {
  texidoc = "A line of lyrics can carry its singer's name, and a short one on later lines."
}
\relative { g'2 a \break b c }
\addlyrics { \set vocalName = "Ann" \set shortVocalName = "A." come with me now }
