\version "2.24.0"
\header { texidoc = "An unchanged clef is shown again only when it is forced." }
{ \clef bass d1 \clef bass e \set Staff.forceClef = ##t f g }
