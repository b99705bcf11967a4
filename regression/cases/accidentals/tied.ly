\version "2.24.0"
\header {
  texidoc = "A tie carries its accidental over the bar line, but the next note states it anew."
}
{ gis'1~ gis'2 gis' }
