\version "2.24.0"
\header { texidoc = "A tremolo repeat of one note is written as its total length with slashes." }
{ \repeat tremolo 8 g'16 \repeat tremolo 6 <c'' e''>16 r8 }
