\version "2.24.0"
\header { texidoc = "Words link to an address, in a markup and over a note. A space in it is escaped." }
\markup \with-url "https://example.org/scores?air=1&key=d" \underline "Scores"
{ c'1^\markup \with-url "https://example.org/two words" \italic "source" }
