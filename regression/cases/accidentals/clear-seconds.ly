\version "2.24.0"
\header { texidoc = "Accidentals keep clear of a head on the left of the stem." }
{ <dis'' eis''>2 <cis'' dis'' gis''> }
