\version "2.24.0"
\header { texidoc = "A syllable may be markup, or several words in quotes." }
\relative { g'2 a b1 } \addlyrics { \markup \italic softly "on the" \markup \bold hill }
