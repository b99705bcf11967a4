\version "2.24.0"
\header { texidoc = "An elision that opens a syllable takes a word space, as the frame shows." }
\markup { \box \tied-lyric "~a" \box \tied-lyric "e~a" }
