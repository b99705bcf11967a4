\version "2.24.0"
\header { texidoc = "Sharps and flats of one, four, five and eight commas." }
\include "makam.ly"
{ fc'4 gb' ak' cbm'' efc'' dfb'' bfk' afbm' }
