\version "2.24.0"
\header { texidoc = "The last syllable's extender ends at the last note." }
\relative { g'2 a4( b | c1) } \addlyrics { the end. __ }
