\version "2.24.0"
\header { texidoc = "Syllables are written at the times of their notes, melismata included." }
\score { { g'4( a') b'2~ b' c'' } \addlyrics { o -- ver there } \midi { } }
