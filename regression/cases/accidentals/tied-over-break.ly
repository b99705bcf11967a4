\version "2.24.0"
\header { texidoc = "A tied note repeats its accidental at the start of a line." }
\paper { ragged-right = ##t }
{ gis'1~ \break gis'1 }
