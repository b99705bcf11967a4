\version "2.24.0"
\header { texidoc = "In the forget style nothing is remembered but the key." }
{ \accidentalStyle forget gis'4 gis' g' gis' }
