\version "2.24.0"
\header { texidoc = "A tilde ties two syllables to one note." }
\relative { g'4 a b2 } \addlyrics { dol -- ce~a -- mor }
