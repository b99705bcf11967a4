\version "2.24.0"
\header { texidoc = "The accidental of a tied note can be left out at the start of a line." }
\paper { ragged-right = ##t }
{ \override Accidental.hide-tied-accidental-after-break = ##t gis'1~ \break gis'1 }
