\version "2.24.0"
\header { texidoc = "Grace notes take no syllable, unless includeGraceNotes is on." }
\relative { g'2 \grace b8 a2 }
\addlyrics { one two }
\addlyrics { \set includeGraceNotes = ##t one and two }
