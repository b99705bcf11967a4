\version "2.24.0"
\header { texidoc = "Syllables pass over rests." }
\relative { g'4 r a r | r b c2 } \addlyrics { one two three four }
