\version "2.24.0"
\header { texidoc = "It starts after a dot and ends before an accidental." }
{ f'2.\glissando gis''4 }
