\version "2.24.0"
\header { texidoc = "`\\articulate` plays each of two voices by itself, with their rests and grace notes." }
\include "articulate.ly"
\score { \articulate
  \new Staff << { c''4-. r \grace e''16 d''2\trill } \\ { e'4( f') r8 g'4.-- } >> \midi { } }
