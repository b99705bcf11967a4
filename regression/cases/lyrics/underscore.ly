\version "2.24.0"
\header { texidoc = "An underscore gives a note to the syllable before." }
\relative { g'4 a b c | d1 } \addlyrics { rain __ _ _ and snow }
