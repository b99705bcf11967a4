\version "2.24.0"
\header { texidoc = "Middle C under each G clef." }
{ \clef treble c'1 \clef french c' \clef GG c' \clef tenorG c' }
