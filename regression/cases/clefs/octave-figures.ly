\version "2.24.0"
\header { texidoc = "A figure stands under or over a transposing clef, and the notes move." }
{ \clef "treble_8" c'1 \clef "treble^8" c''' \clef "bass_15" c,, \clef "alto^8" c'' }
