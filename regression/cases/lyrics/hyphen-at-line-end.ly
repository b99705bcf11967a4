\version "2.24.0"
\header { texidoc = "A word that is divided by a line break has its hyphen on the first line." }
\relative { g'2 a \break b1 } \addlyrics { the win -- dow }
