\version "2.24.0"
\header { texidoc = "A tied note takes no new syllable." }
\relative { g'2 a~ | a4 b c2 } \addlyrics { far a -- way now }
