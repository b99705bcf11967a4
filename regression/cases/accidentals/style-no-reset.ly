\version "2.24.0"
\header { texidoc = "In the no-reset style an accidental outlasts the bar line." }
{ \accidentalStyle no-reset gis'1 gis' g' }
